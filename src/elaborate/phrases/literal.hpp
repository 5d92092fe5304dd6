#pragma once

#include "elaborate/elaboration.hpp"

namespace tenon::elaborate {

struct TypedLiteral {
  core::Literal value;
  TypeId type;
};

/// A number's type is overloaded, and its range is left for `check_range`.
TypedLiteral elaborate_literal(Elaboration& context, const syntax::Literal& literal);

/// Reports a number that does not fit the type that it has been given.
void check_range(Elaboration& context, const PendingLiteral& pending);

}  // namespace tenon::elaborate
