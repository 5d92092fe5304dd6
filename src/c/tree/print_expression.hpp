#pragma once

#include <string>
#include <string_view>

#include "c/tree/tree.hpp"

namespace tenon::c {

/// How tightly an operator binds.
enum class Precedence {
  none,
  comma,
  assignment,
  conditional,
  logical_or,
  logical_and,
  bit_or,
  bit_xor,
  bit_and,
  equality,
  relation,
  shift,
  sum,
  product,
  unary,
  postfix,
};

/// `none` for a token that is not a binary operator.
Precedence binary_precedence(std::string_view operation);
Precedence precedence_of(const Expression& expression);

/// The text on one line, for a place that needs at least the given precedence. It has the
/// parentheses that C needs and those that `-Wall` asks for.
std::string print(const Expression& expression, Precedence needed = Precedence::comma);

}  // namespace tenon::c
