#include "optimise/lazy/states.hpp"

#include <algorithm>

namespace tenon::optimise {

using namespace sil;

namespace {

/// A computation may make every suspension of its type this long, besides the tag.
constexpr std::size_t largest_captured = 5 * word_size;

bool forces_own_type_last(const Program& program, TypeId type, const Origins& origin) {
  for (const FunctionId id : with_tail_callees(program, origin.computations)) {
    for (const Block& block : program.functions[id].blocks) {
      const ValueId last = tail_forced(program, block);
      if (last.valid() && program.type_of(last) == type) return true;
    }
  }
  return false;
}

void add_value_states(Program& program, StateLayout& layout) {
  const Datatype* data = program.datatype(layout.contents);
  layout.merged = data != nullptr && data->flat && !data->constructors.empty();
  if (!layout.merged) {
    layout.values = {
        program.add_constructor(layout.state, "evaluated", {{"value", layout.contents}})};
    return;
  }
  for (const ConstructorId id : data->constructors) {
    const Constructor& original = program.constructors[id];
    layout.values.push_back(program.add_constructor(layout.state, original.name, original.fields));
  }
}

DelayedState add_delayed_state(Program& program, Layouts& sizes, const StateLayout& layout,
                               FunctionId computation) {
  const std::string& name = program.functions[computation].name;
  std::vector<Field> fields = captured_fields(program, computation);
  ConstructorId box;
  if (sizes.size_of_fields(program, fields) > largest_captured) {
    // Pinned, so that no later pass flattens it into the state again.
    const TypeId record = program.types.add(Datatype{.name = name + "_captured", .pinned = true});
    box = program.add_constructor(record, name + "_captured", std::move(fields));
    fields = {{"captured", record}};
  }
  return {computation, program.add_constructor(layout.state, "delayed_" + name, std::move(fields)),
          box};
}

/// Matches `subject`, and for each of `from` builds the one of `to` that has the same fields.
sil::Edges convert(Builder& code, ValueId subject, const std::vector<ConstructorId>& from,
                   const std::vector<ConstructorId>& to) {
  const BlockId start = code.leave().block;
  Match choice;
  sil::Edges edges;
  for (std::size_t index = 0; index < from.size(); ++index) {
    choice.arms.push_back(code.add_arm(from[index]));
    code.enter(choice.arms.back().target);
    const std::vector<ValueId> fields = code.block().parameters;
    edges.push_back(
        code.leave(to.empty() ? fields : std::vector{code.construct(to[index], fields)}));
  }
  code.enter(start);
  code.exit(std::move(choice), {subject});
  return edges;
}

}  // namespace

StateLayout lay_out_states(Program& program, Layouts& sizes, const Behaviour& behaviour,
                           TypeId type) {
  const SuspensionType suspension = std::get<SuspensionType>(program.types[type]);
  const Origins& origin = behaviour.origins().at(type);
  StateLayout layout{.name = suspension.name,
                     .type = type,
                     .contents = suspension.contents,
                     .on_failure = behaviour.on_failure(type),
                     .may_reenter = behaviour.may_reenter(type)};
  layout.state =
      program.types.add(Datatype{.name = suspension.name, .flat = true, .suspension_state = true});
  add_value_states(program, layout);
  for (const FunctionId computation : origin.computations) {
    layout.delayed.push_back(add_delayed_state(program, sizes, layout, computation));
  }
  layout.running = program.add_constructor(layout.state, "running", {});
  const bool restarts = layout.on_failure == Failure::restart;
  if (forces_own_type_last(program, type, origin)) {
    std::vector<Field> fields{{"target", type}};
    if (restarts) fields.push_back({"saved", type});
    layout.moved = program.add_constructor(layout.state, "moved", std::move(fields));
    if (restarts) layout.failed = program.add_constructor(layout.state, "failed", {});
  }
  if (layout.on_failure == Failure::remember) {
    layout.failed =
        program.add_constructor(layout.state, "failed", {{"exception", program.exn_type}});
  }
  return layout;
}

ValueId state_of_value(Program& program, Builder& code, const StateLayout& layout, ValueId value) {
  if (!layout.merged) return code.construct(layout.values.front(), {value});
  const std::vector<ConstructorId>& constructors = program.datatype(layout.contents)->constructors;
  const auto convert_known = [&](ConstructorId constructor, std::vector<ValueId> fields) {
    const auto place = std::find(constructors.begin(), constructors.end(), constructor);
    return code.construct(layout.values[place - constructors.begin()], std::move(fields));
  };
  if (const auto* constant = std::get_if<DataConstant>(&program.values[value].form)) {
    return convert_known(constant->constructor, constant->fields);
  }
  return code.join(convert(code, value, constructors, layout.values)).front();
}

void store_value(Program& program, Builder& code, const StateLayout& layout, ValueId suspension,
                 ValueId value) {
  sil::Edges edges;
  if (layout.merged && !program.is_constant(value)) {
    edges = convert(code, value, program.datatype(layout.contents)->constructors, layout.values);
  } else {
    const ValueId state = state_of_value(program, code, layout, value);
    edges = {code.leave({state})};
  }
  for (const sil::Edge& edge : edges) {
    code.enter(edge.block);
    write_ref(program, code, suspension, edge.values.front());
    code.exit(Return{});
  }
}

ValueId state_of_call(Builder& code, const DelayedState& delayed, std::vector<ValueId> arguments) {
  if (delayed.box.valid()) arguments = {code.construct(delayed.box, std::move(arguments))};
  return code.construct(delayed.constructor, std::move(arguments));
}

void read_value(Program& program, Builder& code, const StateLayout& layout, ValueId suspension,
                ValueId result) {
  std::vector<ConstructorId> constructors;
  if (layout.merged) constructors = program.datatype(layout.contents)->constructors;
  const sil::Edges edges =
      convert(code, read_ref(program, code, suspension), layout.values, constructors);
  const BlockId rest = code.add_block({result});
  for (const sil::Edge& edge : edges) {
    code.enter(edge.block);
    code.exit(Jump{rest}, edge.values);
  }
  code.enter(rest);
}

}  // namespace tenon::optimise
