#pragma once

#include "core/intrinsic.hpp"

namespace tenon::core {

/// The operation of which this is the wrapping or the exact form: `add` for `add_exact`. Any other
/// intrinsic is its own plain form.
constexpr Intrinsic plain_form(Intrinsic intrinsic) {
  using enum Intrinsic;
  switch (intrinsic) {
    case add_wrapping:
    case add_exact:
      return add;
    case subtract_wrapping:
    case subtract_exact:
      return subtract;
    case multiply_wrapping:
    case multiply_exact:
      return multiply;
    case negate_wrapping:
      return negate;
    case div_exact:
      return div;
    case mod_exact:
      return mod;
    case quot_exact:
      return quot;
    case rem_exact:
      return rem;
    case shift_left_exact:
      return shift_left;
    case shift_right_exact:
      return shift_right;
    default:
      return intrinsic;
  }
}

}  // namespace tenon::core
