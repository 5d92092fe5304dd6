#pragma once

#include <variant>

#include "specialise/specialisation.hpp"

/// Names and their application. What a name stands for is applied in place wherever it is known.
namespace tenon::specialise {

struct Term {
  MonoId type;
  /// A value; a function; or the use of a constructor, exception, primitive, operator or selector.
  std::variant<sil::ValueId, KnownFunction*, const core::Expression*> form;
};

/// Whether the expression only names something, whose meaning then follows from the type at
/// which it is used.
bool is_name(const core::Program& source, core::ExpressionId expression);

/// Looks up a name, and evaluates any other expression.
Term resolve(Body& body, core::ExpressionId expression);
Term resolve_variable(Body& body, core::VariableId variable, MonoId type);

sil::ValueId as_value(Body& body, const Term& term);

void apply(Body& body, const Term& function, const Operand& argument, Destination destination);
/// As `apply`, giving the result.
Operand apply(Body& body, const Term& function, const Operand& argument);

}  // namespace tenon::specialise
