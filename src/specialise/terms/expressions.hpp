#pragma once

#include <vector>

#include "specialise/specialisation.hpp"

namespace tenon::specialise {

/// Evaluates the expression and hands on its value, which ends the current block.
void translate(Body& body, core::ExpressionId expression, Destination destination);

sil::ValueId evaluate(Body& body, core::ExpressionId expression);

/// As `evaluate`, but a record expression is left unbuilt.
Operand evaluate_operand(Body& body, core::ExpressionId expression);

/// Translates the body of the rule that matches. If none does, raises `unmatched`, or `Match`.
void translate_rules(Body& body, const std::vector<core::Rule>& rules,
                     const std::vector<Operand>& subjects, Destination destination,
                     sil::ValueId unmatched = {});

}  // namespace tenon::specialise
