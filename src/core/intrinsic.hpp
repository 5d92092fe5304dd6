#pragma once

#include <optional>
#include <string_view>

namespace tenon::core {

/// The primitives whose meaning the translator knows. A shipped template claims one with
/// `intrinsic NAME` after its results, and supplies the text. Most are claimed once for each
/// type, and the type of the first parameter tells them apart.
enum class Intrinsic {
  // On ints these raise Overflow or Div as the Basis says; on words they wrap.
  add,
  subtract,
  multiply,
  negate,
  absolute,
  div,
  mod,
  quot,
  rem,
  divide,  // reals only

  // Ints without the overflow check. `--unchecked` picks the ones that wrap, and the optimiser
  // picks the exact ones where it has proved that the result fits.
  add_wrapping,
  subtract_wrapping,
  multiply_wrapping,
  negate_wrapping,
  add_exact,
  subtract_exact,
  multiply_exact,
  // Ints and words, where the divisor is known to be positive, so that nothing is raised.
  div_exact,
  mod_exact,
  quot_exact,
  rem_exact,

  equal,  // scalars and strings; on reals, IEEE equality
  less,
  less_equal,
  greater,
  greater_equal,
  identical,  // 'a * 'a: refs, arrays and a template's eqtypes
  in_bounds,  // (index, length): 0 <= index < length, given that 0 <= length

  // Words. A shift's count is a `word` of any size.
  bit_and,
  bit_or,
  bit_xor,
  bit_not,
  shift_left,
  shift_right,
  shift_right_signed,
  // Where the count is known to be less than the width.
  shift_left_exact,
  shift_right_exact,

  /// Between any two of the fixed-width ints, words and `char`: extends as the parameter's sign
  /// says, then keeps the low bits. Never raises.
  convert,
  /// Between two ML types that are one type in SIL: `string` and `char vector`.
  retype,
  /// `intinf` literals: from an `int64`, and from decimal digits after an optional `-`.
  intinf_from_int64,
  intinf_from_digits,

  /// Real arithmetic may not be folded, shared or moved in a program that calls this.
  set_rounding_mode,
  /// The identity on reals, which neither the optimiser nor the C compiler sees through.
  opaque,

  ref_new,
  ref_get,
  ref_set,
  /// As `ref_set`, to hide a dead value from the collector, so no compiler may leave it out.
  ref_clear,
  /// (cell). If a call into a component is cut short between these two, as by a stack overflow,
  /// the cell gets back what it held at the first.
  ref_guard,
  ref_unguard,
  array_new,  // (length), which is in range; the elements must be set before they are read
  array_length,
  array_get,  // (array, index), unchecked
  array_set,
  array_copy,    // (from, start, to, start, count), unchecked; the two may overlap
  array_freeze,  // the same object as a vector; the array is not written again
  vector_length,
  vector_get,
  vector_copy,  // as array_copy, from a vector

  // These two have no text: they are generated from the program's exceptions.
  exception_name,
  exception_text,  // the string that `Fail` or a template's exception carries, else ""
};

std::string_view name_of(Intrinsic intrinsic);
std::optional<Intrinsic> intrinsic_named(std::string_view name);

}  // namespace tenon::core
