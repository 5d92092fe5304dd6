#include "mil/check/typing.hpp"

#include <fmt/core.h>

#include "mil/expressions.hpp"
#include "sil/print.hpp"
#include "support/internal_error.hpp"
#include "support/visit.hpp"

namespace tenon::mil {

void TypeCheck::expect(TypeId found, TypeId wanted, const char* what) const {
  const auto in_mil = [&](TypeId type) {
    return type.valid() ? program_.layouts.representation(type) : type;
  };
  if (in_mil(found) == in_mil(wanted)) return;
  const auto name = [&](TypeId type) {
    return type.valid() ? sil::print(program_.source, type) : "nothing";
  };
  throw InternalError(fmt::format("{} has type {}, not {}", what, name(found), name(wanted)));
}

std::vector<TypeId> TypeCheck::parameter_types(FunctionId function) const {
  const Signature& signature = claims_.signatures[function];
  std::vector<TypeId> types = signature.parameters;
  if (signature.is_root) return types;
  std::erase_if(types, [&](TypeId type) { return program_.layouts.is_unit(type); });
  return types;
}

void TypeCheck::check_parameters(FunctionId function,
                                 const std::vector<VariableId>& parameters) const {
  const std::vector<TypeId> types = parameter_types(function);
  ensure(types.size() == parameters.size(), "it has the wrong number of parameters");
  for (std::size_t index = 0; index < types.size(); ++index) {
    check_variable(parameters[index], types[index]);
  }
}

void TypeCheck::check_variable(VariableId variable, TypeId type) const {
  const Variable& details = variables_.at(variable.index);
  expect(type, details.type, "a variable's value");
  ensure(!claims_.forms.has(Form::named_variables) || !details.name.empty(),
         "a variable has no name");
}

void TypeCheck::check_body(const Body& body) const {
  for_each_statement(body, [&](const Statement& statement) {
    for_each_expression(statement, [&](const Expression& each) { check_expression(each); });
    check_statement(statement);
  });
}

void TypeCheck::check_statement(const Statement& statement) const {
  match(
      statement.form, [&](const Assign& assignment) { check_assignment(assignment); },
      [&](const Macro& macro) {
        ensure(macro.raises.size() == program_.source.primitives[macro.primitive].raises.size(),
               "a macro does not have one continuation for each raise");
      },
      [&](const If& chain) {
        for (const IfArm& arm : chain.arms) check_condition(arm.condition);
      },
      [&](const Switch& choice) {
        for (const SwitchCase& arm : choice.cases) check_cases(choice.subject, arm.values);
      },
      [&](const Loop& loop) {
        if (loop.start) check_assignment(*loop.start);
        if (loop.condition) check_condition(*loop.condition);
        if (loop.step) check_assignment(*loop.step);
      },
      [&](const Return& exit) {
        expect(exit.value ? exit.value->type : TypeId(), result_, "the result");
      },
      [&](const Raise& raise) {
        expect(raise.exception.type, program_.source.exn_type, "an exception");
      },
      [](const auto&) {});
}

void TypeCheck::check_assignment(const Assign& assignment) const {
  const Expression& target = assignment.target;
  ensure(target.is<Local>() || target.is<Global>() || target.is<Field>(),
         "what is assigned to is neither a variable nor a field");
  expect(assignment.value.type, target.type, "an assigned value");
}

void TypeCheck::check_condition(const Expression& condition) const {
  expect(condition.type, program_.source.bool_type, "a condition");
}

void TypeCheck::check_cases(const Expression& subject,
                            const std::vector<Expression>& values) const {
  for (const Expression& value : values) {
    ensure(value.is<Literal>() || value.is<Enumerator>(), "a case is not a constant");
    expect(value.type, subject.type, "a case");
  }
}

void TypeCheck::check_operand(const Expression& operand) const {
  ensure(!claims_.forms.has(Form::unnested_calls) || !operand.is<Call>(), "a call is nested");
  ensure(operand.type.valid(), "an operand has no value");
  check_expression(operand);
}

void TypeCheck::check_expression(const Expression& node) const {
  const std::vector<Expression>& operands = node.operands;
  for (const Expression& operand : operands) check_operand(operand);
  if (node.is<Not>() || node.is<And>() || node.is<Or>()) {
    ensure(operands.size() == (node.is<Not>() ? 1U : 2U), "a connective lacks an operand");
    for (const Expression& operand : operands) check_condition(operand);
  }
  match(
      node.form, [&](const Local& local) { check_variable(local.variable, node.type); },
      [&](const Literal& literal) {
        const auto& form = program_.source.values[literal.value].form;
        ensure(!claims_.forms.has(Form::constants_placed) ||
                   !std::holds_alternative<sil::DataConstant>(form),
               "a constant has no place");
      },
      [&](const Construct& construct) { check_construct(construct.constructor, node); },
      [&](const Field& field) { check_field(field, node); },
      [&](const Call& call) { check_call(call.function, node); },
      [&](const Equal&) { expect(operands.at(1).type, operands.at(0).type, "a compared value"); },
      [&](const Conditional&) {
        check_condition(operands.at(0));
        expect(operands.at(1).type, node.type, "a conditional's value");
        expect(operands.at(2).type, node.type, "a conditional's value");
      },
      [](const auto&) {});
}

void TypeCheck::check_construct(ConstructorId constructor, const Expression& node) const {
  const sil::Constructor& definition = program_.source.constructors[constructor];
  const std::vector<std::uint32_t>& stored = program_.layouts[constructor].fields;
  expect(node.type, definition.type, "a new record");
  ensure(node.operands.size() == stored.size(), "a record has the wrong number of fields");
  for (std::size_t index = 0; index < stored.size(); ++index) {
    expect(node.operands[index].type, definition.fields[stored[index]].type, "a field");
  }
}

void TypeCheck::check_field(const Field& field, const Expression& node) const {
  const sil::Constructor& definition = program_.source.constructors[field.constructor];
  expect(node.operands.at(0).type, definition.type, "a field's record");
  expect(node.type, definition.fields.at(field.index).type, "a field");
}

void TypeCheck::check_call(FunctionId callee, const Expression& node) const {
  const std::vector<TypeId> types = parameter_types(callee);
  ensure(types.size() == node.operands.size(), "a call has the wrong number of arguments");
  for (std::size_t index = 0; index < types.size(); ++index) {
    expect(node.operands[index].type, types[index], "an argument");
  }
  const std::vector<TypeId>& results = program_.source.functions[callee].results;
  if (results.size() == 1 && !program_.layouts.is_unit(results.front())) {
    expect(node.type, results.front(), "a call");
  }
}

}  // namespace tenon::mil
