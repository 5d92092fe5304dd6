#pragma once

#include "mil/check/check.hpp"

namespace tenon::mil {

/// Checks the types in one function's statements, and the forms that are claimed of expressions.
class TypeCheck {
 public:
  /// `variables` are the function's, by index.
  TypeCheck(const Claims& claims, std::vector<Variable> variables, TypeId result)
      : claims_(claims),
        program_(claims.program),
        variables_(std::move(variables)),
        result_(result) {}

  std::size_t variable_count() const { return variables_.size(); }

  void check_parameters(FunctionId function, const std::vector<VariableId>& parameters) const;
  void check_body(const Body& body) const;
  /// An expression that stands inside another, or in a block's exit.
  void check_operand(const Expression& operand) const;
  void check_condition(const Expression& condition) const;
  void check_cases(const Expression& subject, const std::vector<Expression>& values) const;
  void check_variable(VariableId variable, TypeId type) const;

 private:
  void check_statement(const Statement& statement) const;
  void check_assignment(const Assign& assignment) const;
  void check_expression(const Expression& node) const;
  void check_construct(ConstructorId constructor, const Expression& node) const;
  void check_field(const Field& field, const Expression& node) const;
  void check_call(FunctionId callee, const Expression& node) const;
  std::vector<TypeId> parameter_types(FunctionId function) const;
  void expect(TypeId found, TypeId wanted, const char* what) const;

  const Claims& claims_;
  const Program& program_;
  std::vector<Variable> variables_;
  TypeId result_;
};

}  // namespace tenon::mil
