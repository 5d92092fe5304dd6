#pragma once

#include "elaborate/elaboration.hpp"

namespace tenon::elaborate {

core::ExpressionId elaborate_expression(Elaboration& context, const Environment& scope,
                                        syntax::ExpressionId expression);

using ExpressionForm = decltype(core::Expression::form);

ExpressionForm form_of(const Referent& referent);

/// One use of a value, at a new instance of its type.
core::ExpressionId use_value(Elaboration& context, const Value& value, Span span);

/// The part of an expression that gives its value: the end of a `let` or of a sequence.
Span result_span(const Elaboration& context, syntax::ExpressionId expression);

}  // namespace tenon::elaborate
