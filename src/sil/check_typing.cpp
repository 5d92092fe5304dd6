#include "sil/check_typing.hpp"

#include <fmt/core.h>

#include <set>

#include "sil/live_types.hpp"
#include "sil/print.hpp"
#include "support/internal_error.hpp"
#include "support/visit.hpp"

namespace tenon::sil {
namespace {

using Types = std::vector<TypeId>;

struct Signature {
  Types parameters;
  Types results;
};

void expect(const Program& program, const char* what, const Types& found, const Types& expected) {
  if (found == expected) return;
  throw InternalError(fmt::format("the {} have types {}, but {} are expected", what,
                                  print(program, found), print(program, expected)));
}

Types field_types(const Program& program, ConstructorId id) {
  const Constructor& constructor = program.constructors[id];
  Types types;
  for (const Field& field : constructor.fields) types.push_back(field.type);
  return types;
}

Signature signature_of(const Program& program, FunctionId id) {
  const Function& function = program.functions[id];
  ensure(!function.removed(), "the function that it names has been removed");
  return {program.types_of(function.parameters()), function.results};
}

/// The signature of a call whose first operand is the closure.
Signature signature_of_apply(const Program& program, const Types& operands) {
  ensure(!operands.empty(), "there is no closure to apply");
  const auto* closure = std::get_if<ClosureType>(&program.types[operands.front()]);
  ensure(closure != nullptr, "what is applied is not a closure");
  Signature signature{closure->parameters, closure->results};
  signature.parameters.insert(signature.parameters.begin(), operands.front());
  return signature;
}

/// Checks `type` against a closure of `function` that has captured `captured` arguments, and
/// returns their types.
Types check_closure(const Program& program, FunctionId function, std::size_t captured,
                    TypeId type) {
  const auto [parameters, results] = signature_of(program, function);
  const auto* closure = std::get_if<ClosureType>(&program.types[type]);
  ensure(closure != nullptr, "a closure does not have a closure type");
  ensure(captured <= parameters.size(), "a closure captures more than its function takes");
  const auto boundary = parameters.begin() + static_cast<std::ptrdiff_t>(captured);
  expect(program, "closure's parameters", closure->parameters, Types(boundary, parameters.end()));
  expect(program, "closure's results", closure->results, results);
  return Types(parameters.begin(), boundary);
}

/// Instantiates a primitive's type variable from the types that a call has.
class Instance {
 public:
  explicit Instance(const Program& program) : program_(program) {}

  /// The types of `slots`, in which each that fits its counterpart in `found` is replaced by it.
  Types of(const std::vector<Slot>& slots, const Types& found) {
    Types types;
    for (const Slot& slot : slots) {
      if (slot.passing == Passing::optional_string) types.push_back(program_.bool_type);
      const std::size_t position = types.size();
      const bool fitting = position < found.size() && fits(slot.type, found[position]);
      types.push_back(fitting ? found[position] : slot.type);
    }
    return types;
  }

 private:
  bool fits(TypeId declared, TypeId found) {
    if (declared == program_.any_type) {
      if (!variable_.valid()) variable_ = found;
      return variable_ == found;
    }
    const Type& form = program_.types[declared];
    const bool container =
        std::holds_alternative<RefType>(form) || std::holds_alternative<ArrayType>(form);
    if (!container || form.index() != program_.types[found].index()) return declared == found;
    return fits(parts_of(program_, declared).front(), parts_of(program_, found).front());
  }

  const Program& program_;
  TypeId variable_;
};

/// Gives each operation the signature that it must have, given the types that it was found with.
struct OperationRules {
  const Program& program;
  Types operands;
  Types results;

  Signature operator()(const Construct& build) const {
    return {field_types(program, build.constructor),
            {program.constructors[build.constructor].type}};
  }

  Signature operator()(const Rebuild& build) const {
    const TypeId type = program.constructors[build.constructor].type;
    ensure(!program.datatype(type)->flat, "a flat value cannot be overwritten");
    Types parameters = field_types(program, build.constructor);
    parameters.push_back(type);
    return {std::move(parameters), {type}};
  }

  Signature operator()(const Select& select) const {
    ensure(operands.size() == 1, "a selection needs one operand");
    const ConstructorId constructor = program.sole_constructor(operands.front());
    ensure(constructor.valid(), "the operand's type does not have exactly one constructor");
    return {operands, {field_type(constructor, select.field)}};
  }

  Signature operator()(const MakeClosure& closure) const {
    ensure(results.size() == 1, "a closure is one result");
    return {check_closure(program, closure.function, operands.size(), results.front()), results};
  }

  Signature operator()(const Call& call) const { return signature_of(program, call.function); }

  Signature operator()(const CallClosure&) const { return signature_of_apply(program, operands); }

  Signature operator()(const CallPrimitive& call) const {
    const Primitive& primitive = program.primitives[call.primitive];
    Instance instance(program);
    Types parameters = instance.of(primitive.parameters, operands);
    return {std::move(parameters), instance.of(primitive.results, results)};
  }

  Signature operator()(const SetGlobal& set) const {
    ensure(std::holds_alternative<Global>(program.values[set.global].form), "that is no global");
    return {{program.type_of(set.global)}, {}};
  }

  Signature operator()(const LocalRef&) const {
    ensure(result_contents().valid(), "the result is not one ref");
    return {{}, results};
  }

  Signature operator()(const FieldRef& ref) const {
    const TypeId owner = program.constructors[ref.constructor].type;
    ensure(!program.datatype(owner)->flat, "a flat value's field has no address");
    ensure(result_contents() == field_type(ref.constructor, ref.field),
           "the result is not a ref to the field's type");
    return {{owner}, results};
  }

  Signature operator()(const Suspend& suspend) const {
    const Signature callee = signature_of(program, suspend.function);
    expect(program, "callee's results", callee.results, {suspended_type(results)});
    return {callee.parameters, {results.front()}};
  }

  Signature operator()(const Evaluated&) const {
    return {{suspended_type(results)}, {results.front()}};
  }

  Signature operator()(const Force&) const {
    const TypeId contents = suspended_type(operands);
    return {{operands.front()}, {contents}};
  }

  Signature operator()(const Reserve&) const {
    suspended_type(results);
    return {{}, {results.front()}};
  }

  Signature operator()(const Forward&) const {
    suspended_type(operands);
    return {{operands.front(), operands.front()}, {}};
  }

  /// The contents of the first of `types`, which must be a suspension.
  TypeId suspended_type(const Types& types) const {
    const auto* suspension =
        types.empty() ? nullptr : std::get_if<SuspensionType>(&program.types[types.front()]);
    ensure(suspension != nullptr, "a suspension is expected");
    return suspension->contents;
  }

  TypeId field_type(ConstructorId constructor, std::uint32_t field) const {
    const std::vector<Field>& fields = program.constructors[constructor].fields;
    ensure(field < fields.size(), "there is no such field");
    return fields[field].type;
  }

  TypeId result_contents() const {
    const auto* ref =
        results.size() == 1 ? std::get_if<RefType>(&program.types[results[0]]) : nullptr;
    return ref == nullptr ? TypeId() : ref->contents;
  }
};

/// Gives the types that each exit's operands must have, and checks its targets' parameters.
struct ExitRules {
  const Program& program;
  const Function& function;
  Types operands;

  Types operator()(const Unreachable&) const { return {}; }
  Types operator()(const Jump& jump) const { return parameters_of(jump.target); }
  Types operator()(const Return&) const { return function.results; }
  Types operator()(const Raise&) const { return {program.exn_type}; }

  Types operator()(const Match& choice) const {
    ensure(operands.size() == 1 && program.datatype(operands.front()) != nullptr,
           "a match needs one operand, of a datatype");
    std::set<ConstructorId> seen;
    for (const MatchArm& arm : choice.arms) {
      expect(program, "arms", {program.constructors[arm.constructor].type}, operands);
      ensure(seen.insert(arm.constructor).second, "two arms have the same constructor");
      expect_target(arm.target, field_types(program, arm.constructor));
    }
    if (choice.otherwise.valid()) expect_target(choice.otherwise, {});
    return operands;
  }

  Types operator()(const Switch& choice) const {
    ensure(operands.size() == 1, "a switch needs one operand");
    const auto* scalar = std::get_if<Scalar>(&program.types[operands.front()]);
    ensure(scalar != nullptr && !core::is_real(*scalar) && *scalar != Scalar::intinf,
           "a switch needs a fixed-width int, a word or a character");
    std::set<std::int64_t> seen;
    for (const SwitchArm& arm : choice.arms) {
      ensure(seen.insert(arm.value).second, "two arms have the same value");
      expect_target(arm.target, {});
    }
    expect_target(choice.otherwise, {});
    return operands;
  }

  Types operator()(const Handle& handle) const {
    expect_target(handle.body, {});
    expect_target(handle.handler, {program.exn_type});
    return {};
  }

  Types operator()(const TailCall& call) const {
    return tail_call(signature_of(program, call.function));
  }

  Types operator()(const TailCallClosure&) const {
    return tail_call(signature_of_apply(program, operands));
  }

  Types tail_call(const Signature& callee) const {
    expect(program, "callee's results", callee.results, function.results);
    return callee.parameters;
  }

  Types parameters_of(BlockId block) const { return program.types_of(function[block].parameters); }

  void expect_target(BlockId block, const Types& expected) const {
    expect(program, "target's parameters", parameters_of(block), expected);
  }
};

}  // namespace

void check_statement_types(const Program& program, const Statement& statement) {
  const OperationRules rules{program, program.types_of(statement.operands),
                             program.types_of(statement.results)};
  const Signature signature = std::visit(rules, statement.operation);
  expect(program, "operands", rules.operands, signature.parameters);
  expect(program, "results", rules.results, signature.results);
}

void check_exit_types(const Program& program, const Function& function, const Exit& exit) {
  const ExitRules rules{program, function, program.types_of(exit.operands)};
  expect(program, "operands", rules.operands, std::visit(rules, exit.transfer));
}

void check_constant_type(const Program& program, ValueId constant) {
  const TypeId type = program.type_of(constant);
  const auto* scalar = std::get_if<Scalar>(&program.types[type]);
  const auto data_fits = [&](const DataConstant& data) {
    for (const ValueId field : data.fields) {
      ensure(field < constant && program.is_constant(field), "a field is not an earlier constant");
    }
    expect(program, "fields", program.types_of(data.fields),
           field_types(program, data.constructor));
    return type == program.constructors[data.constructor].type;
  };
  const bool fits = match(
      program.values[constant].form, data_fits,
      [&](const Cell&) { return std::holds_alternative<RefType>(program.types[type]); },
      [&](const IntegerConstant&) { return scalar != nullptr && !core::is_real(*scalar); },
      [&](const RealConstant&) { return scalar != nullptr && core::is_real(*scalar); },
      [&](const StringConstant&) { return type == program.string_type; },
      [&](const ClosureConstant& closure) {
        return check_closure(program, closure.function, 0, type).empty();
      },
      [](const auto&) { return true; });
  ensure(fits, "its form does not fit its type");
}

}  // namespace tenon::sil
