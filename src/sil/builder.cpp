#include "sil/builder.hpp"

#include <algorithm>

#include "support/internal_error.hpp"

namespace tenon::sil {

Builder::Builder(Program& program, Function function, Values parameters)
    : Builder(program, program.functions.add(std::move(function))) {
  add_block(std::move(parameters));
}

Builder::Builder(Program& program, FunctionId function)
    : program_(&program), function_(function), span_(program.functions[function].span) {}

BlockId Builder::add_block(Values parameters) {
  return function().add({.parameters = std::move(parameters), .handler = handler_});
}

void Builder::exit(Transfer transfer, Values operands) {
  block().exit = {std::move(transfer), std::move(operands), span_};
}

Values Builder::join(const Edges& edges) {
  Values joined = edges.empty() ? Values() : edges.front().values;
  if (edges.size() == 1 && function()[edges.front().block].handler == handler_) {
    enter(edges.front().block);
    return joined;
  }
  std::vector<std::size_t> differing;
  Values parameters;
  for (std::size_t index = 0; index < joined.size(); ++index) {
    const auto agrees = [&](const Edge& edge) { return edge.values[index] == joined[index]; };
    if (std::all_of(edges.begin(), edges.end(), agrees)) continue;
    joined[index] = program_->add_local(program_->type_of(joined[index]));
    differing.push_back(index);
    parameters.push_back(joined[index]);
  }
  const BlockId meeting = add_block(std::move(parameters));
  for (const Edge& edge : edges) {
    Values arguments;
    for (const std::size_t index : differing) arguments.push_back(edge.values[index]);
    enter(edge.block);
    exit(Jump{meeting}, std::move(arguments));
  }
  enter(meeting);
  return joined;
}

ValueId Builder::join(const Edges& edges, TypeId type) {
  const Values joined = join(edges);
  return joined.empty() ? program_->undefined(type) : joined.front();
}

void Builder::emit(Values results, Operation operation, Values operands) {
  block().statements.push_back({std::move(results), operation, std::move(operands), span_});
}

ValueId Builder::compute(TypeId type, Operation operation, Values operands) {
  const ValueId result = program_->add_local(type);
  emit({result}, operation, std::move(operands));
  return type == program_->unit_type ? program_->data_constant(program_->unit_constructor) : result;
}

ValueId Builder::construct(ConstructorId constructor, Values fields) {
  const auto is_constant = [&](ValueId field) { return program_->is_constant(field); };
  if (std::all_of(fields.begin(), fields.end(), is_constant)) {
    return program_->data_constant(constructor, std::move(fields));
  }
  const TypeId type = program_->constructors[constructor].type;
  return compute(type, Construct{constructor}, std::move(fields));
}

ValueId Builder::select(ValueId record, std::size_t field) {
  if (const auto* constant = std::get_if<DataConstant>(&program_->values[record].form)) {
    return constant->fields[field];
  }
  const ConstructorId constructor = program_->sole_constructor(program_->type_of(record));
  const TypeId type = program_->constructors[constructor].fields[field].type;
  return compute(type, Select{static_cast<std::uint32_t>(field)}, {record});
}

ValueId Builder::make_closure(FunctionId function) {
  const Function& callee = program_->functions[function];
  const TypeId type =
      program_->closure_type(program_->types_of(callee.parameters()), callee.results);
  return compute(type, MakeClosure{function}, {});
}

ValueId Builder::intrinsic(TypeId type, Intrinsic intrinsic, Values operands) {
  const PrimitiveId primitive =
      program_->find_intrinsic(intrinsic, program_->type_of(operands.front()));
  if (!primitive.valid()) {
    const std::string name(core::name_of(intrinsic));
    throw InternalError("no template claims the intrinsic " + name + " at a type that needs it");
  }
  return compute(type, CallPrimitive{primitive}, std::move(operands));
}

MatchArm Builder::add_arm(ConstructorId constructor) {
  Values fields;
  for (const Field& field : program_->constructors[constructor].fields) {
    fields.push_back(program_->add_local(field.type));
  }
  return {constructor, add_block(std::move(fields))};
}

void Builder::deliver(ValueId value, Destination destination) {
  if (destination.returns()) {
    exit(Return{}, {value});
  } else if (!destination.tests()) {
    destination.arrivals->push_back(leave({value}));
  } else if (program_->is_constant(value)) {
    const bool holds = value == program_->bool_constant(true);
    (holds ? destination.arrivals : destination.refusals)->push_back(leave());
  } else {
    const MatchArm if_true = add_arm(program_->true_constructor);
    const MatchArm if_false = add_arm(program_->false_constructor);
    exit(Match{{if_true, if_false}}, {value});
    destination.arrivals->push_back({if_true.target});
    destination.refusals->push_back({if_false.target});
  }
}

void Builder::call(FunctionId callee, Values arguments, Destination destination) {
  if (destination.returns()) return exit(TailCall{callee}, std::move(arguments));
  const TypeId type = program_->functions[callee].results.front();
  deliver(compute(type, Call{callee}, std::move(arguments)), destination);
}

void Builder::call_closure(ValueId closure, ValueId argument, Destination destination) {
  if (destination.returns()) return exit(TailCallClosure{}, {closure, argument});
  const auto& signature = std::get<ClosureType>(program_->types[program_->type_of(closure)]);
  deliver(compute(signature.results.front(), CallClosure{}, {closure, argument}), destination);
}

}  // namespace tenon::sil
