#include "optimise/flow/value_flow.hpp"

#include <algorithm>

#include "sil/call_graph.hpp"
#include "sil/control_flow.hpp"
#include "support/internal_error.hpp"
#include "support/visit.hpp"

namespace tenon::optimise {
namespace {

using namespace sil;

std::size_t field_count(const Program& program, ValueId constant) {
  const auto* data = std::get_if<DataConstant>(&program.values[constant].form);
  return data == nullptr ? 0 : data->fields.size();
}

bool is_small(const Program& program, ValueId constant) {
  // Each use of a small constant gets its own copy, so that unrelated uses do not flow together.
  // For a large one, that would multiply the program's data.
  constexpr std::size_t most_fields = 4;
  const auto* data = std::get_if<DataConstant>(&program.values[constant].form);
  if (data == nullptr) return true;
  const auto is_leaf = [&](ValueId field) { return field_count(program, field) == 0; };
  return data->fields.size() <= most_fields &&
         std::all_of(data->fields.begin(), data->fields.end(), is_leaf);
}

}  // namespace

ValueFlow::ValueFlow(Program& program, TrackingPolicy policy)
    : program_(program), graph_(program, std::move(policy)) {
  copy_constants();
  for (const FunctionId function : live_functions(program)) {
    results_of(function);
    for (const Block& block : program.functions[function].blocks) {
      for_each_definition(block, [&](ValueId local) { of(local); });
      for_each_operand(block, [&](ValueId operand) { of(operand); });
      for (const Statement& statement : block.statements) follow(statement);
      follow(function, block.exit);
    }
  }
  graph_.seal();
}

ClassId ValueFlow::of(ValueId value) {
  ClassId& id = values_[value];
  if (!id.valid()) id = graph_.fresh(program_.type_of(value));
  return graph_.find(id);
}

ClassId ValueFlow::of_result(FunctionId function, std::size_t position) {
  return graph_.find(results_[function].at(position));
}

std::vector<ValueId> ValueFlow::tracked_values() const {
  std::vector<ValueId> tracked;
  for (const ValueId value : program_.values.ids()) {
    if (values_[value].valid()) tracked.push_back(value);
  }
  return tracked;
}

void ValueFlow::copy_constants() {
  for (const ValueId constant : live_constants(program_)) {
    if (!is_small(program_, constant)) large_copies_[constant] = copy_constant(constant);
  }
  for (Function& function : program_.functions) {
    for (Block& block : function.blocks) {
      for_each_operand(block, [&](ValueId& operand) { operand = copy_constant(operand); });
    }
  }
}

/// Large fields have been copied before, so this recurses through small constants only.
ValueId ValueFlow::copy_constant(ValueId constant) {
  const Value& original = program_.values[constant];
  const bool variable =
      !program_.is_constant(constant) || std::holds_alternative<Cell>(original.form);
  if (variable || !graph_.tracks(original.type)) return constant;
  if (large_copies_[constant].valid()) return large_copies_[constant];
  Value value = original;
  if (auto* data = std::get_if<DataConstant>(&value.form)) {
    for (ValueId& field : data->fields) field = copy_constant(field);
  }
  const ValueId copy = program_.values.add(std::move(value));
  follow_constant(copy);
  return copy;
}

void ValueFlow::follow_constant(ValueId constant) {
  const ClassId id = of(constant);
  const auto& form = program_.values[constant].form;
  if (const auto* data = std::get_if<DataConstant>(&form)) {
    unite_fields(id, data->constructor, of(data->fields));
  } else if (const auto* closure = std::get_if<ClosureConstant>(&form)) {
    unite_closure(id, closure->function, {});
  }
}

void ValueFlow::follow(const Statement& statement) {
  const Classes operands = of(statement.operands);
  const Classes results = of(statement.results);
  match(
      statement.operation,
      [&](const Construct& build) { unite_fields(results[0], build.constructor, operands); },
      [&](const Select& select) {
        graph_.unite(graph_.part(operands[0], select.field), results[0]);
      },
      [&](const MakeClosure& closure) { unite_closure(results[0], closure.function, operands); },
      [&](const Call& call) { unite_call(call.function, operands, results); },
      [&](const CallClosure&) { unite_apply(operands, results); },
      [&](const CallPrimitive& call) {
        follow_primitive(program_.primitives[call.primitive], statement);
      },
      [&](const SetGlobal& set) { graph_.unite(of(set.global), operands[0]); },
      [&](const Suspend& suspend) {
        unite_call(suspend.function, operands, {graph_.part(results[0], 0)});
      },
      [&](const Evaluated&) { graph_.unite(graph_.part(results[0], 0), operands[0]); },
      [&](const Force&) { graph_.unite(graph_.part(operands[0], 0), results[0]); },
      [](const Reserve&) {}, [&](const Forward&) { graph_.unite(operands[0], operands[1]); },
      [](const auto&) {
        throw InternalError("flow is analysed after fields have become mutable");
      });
}

void ValueFlow::follow(FunctionId id, const Exit& exit) {
  const Function& function = program_.functions[id];
  const Classes operands = of(exit.operands);
  match(
      exit.transfer,
      [&](const Jump& jump) { unite(of(function[jump.target].parameters), operands); },
      [&](const Match& choice) {
        for (const MatchArm& arm : choice.arms) {
          unite_fields(operands[0], arm.constructor, of(function[arm.target].parameters));
        }
      },
      [&](const Return&) { unite(results_of(id), operands); },
      [&](const TailCall& call) { unite_call(call.function, operands, results_of(id)); },
      [&](const TailCallClosure&) { unite_apply(operands, results_of(id)); },
      [](const auto&) {});  // `exn` is tracked as a whole, if at all
}

/// Only intrinsics can move tracked values, and only by way of their type variable.
void ValueFlow::follow_primitive(const Primitive& primitive, const Statement& call) {
  if (!primitive.intrinsic) return;
  ClassId variable;
  const auto bind = [&](TypeId declared, ValueId value) {
    ClassId place = of(value);
    if (!place.valid()) return;
    if (declared != program_.any_type) {
      if (program_.datatype(declared) != nullptr) return;
      place = graph_.part(place, 0);
    }
    graph_.unite(variable, place);
    variable = place;
  };
  for (std::size_t index = 0; index < call.operands.size(); ++index) {
    bind(primitive.parameters[index].type, call.operands[index]);
  }
  for (std::size_t index = 0; index < call.results.size(); ++index) {
    bind(primitive.results[index].type, call.results[index]);
  }
}

ValueFlow::Classes ValueFlow::of(const std::vector<ValueId>& values) {
  Classes classes;
  classes.reserve(values.size());
  for (const ValueId value : values) classes.push_back(of(value));
  return classes;
}

ValueFlow::Classes ValueFlow::results_of(FunctionId function) {
  Classes& classes = results_[function];
  if (classes.empty()) {
    for (const TypeId type : program_.functions[function].results) {
      classes.push_back(graph_.fresh(type));
    }
  }
  return classes;
}

/// `right` may be the longer.
void ValueFlow::unite(const Classes& left, const Classes& right) {
  for (std::size_t index = 0; index < left.size(); ++index) graph_.unite(left[index], right[index]);
}

void ValueFlow::unite_fields(ClassId whole, ConstructorId constructor, const Classes& fields) {
  for (std::size_t index = 0; index < fields.size(); ++index) {
    graph_.unite(graph_.field(whole, constructor, index), fields[index]);
  }
}

void ValueFlow::unite_call(FunctionId callee, const Classes& arguments, const Classes& results) {
  unite(arguments, of(program_.functions[callee].parameters()));
  unite(results, results_of(callee));
}

void ValueFlow::unite_closure(ClassId closure, FunctionId function, const Classes& captured) {
  const Classes parameters = of(program_.functions[function].parameters());
  unite(captured, parameters);
  Classes operands{closure};
  operands.insert(operands.end(), parameters.begin() + std::ssize(captured), parameters.end());
  unite_apply(operands, results_of(function));
}

/// The first operand is the closure, whose parts are its parameters and then its results.
void ValueFlow::unite_apply(const Classes& operands, const Classes& results) {
  std::size_t part = 0;
  for (std::size_t index = 1; index < operands.size(); ++index) {
    graph_.unite(graph_.part(operands[0], part++), operands[index]);
  }
  for (const ClassId result : results) graph_.unite(graph_.part(operands[0], part++), result);
}

}  // namespace tenon::optimise
