#include "core/intrinsic.hpp"

#include <cstddef>
#include <iterator>

namespace tenon::core {
namespace {

/// In the order of the enumeration.
constexpr std::string_view names[] = {
    "add",
    "subtract",
    "multiply",
    "negate",
    "absolute",
    "div",
    "mod",
    "quot",
    "rem",
    "divide",
    "add_wrapping",
    "subtract_wrapping",
    "multiply_wrapping",
    "negate_wrapping",
    "add_exact",
    "subtract_exact",
    "multiply_exact",
    "div_exact",
    "mod_exact",
    "quot_exact",
    "rem_exact",
    "equal",
    "less",
    "less_equal",
    "greater",
    "greater_equal",
    "identical",
    "in_bounds",
    "bit_and",
    "bit_or",
    "bit_xor",
    "bit_not",
    "shift_left",
    "shift_right",
    "shift_right_signed",
    "shift_left_exact",
    "shift_right_exact",
    "convert",
    "retype",
    "intinf_from_int64",
    "intinf_from_digits",
    "set_rounding_mode",
    "opaque",
    "ref_new",
    "ref_get",
    "ref_set",
    "ref_clear",
    "ref_guard",
    "ref_unguard",
    "array_new",
    "array_length",
    "array_get",
    "array_set",
    "array_copy",
    "array_freeze",
    "vector_length",
    "vector_get",
    "vector_copy",
    "exception_name",
    "exception_text",
};
static_assert(std::size(names) == static_cast<std::size_t>(Intrinsic::exception_text) + 1);

}  // namespace

std::string_view name_of(Intrinsic intrinsic) {
  return names[static_cast<std::size_t>(intrinsic)];
}

std::optional<Intrinsic> intrinsic_named(std::string_view name) {
  for (std::size_t index = 0; index < std::size(names); ++index) {
    if (names[index] == name) return static_cast<Intrinsic>(index);
  }
  return std::nullopt;
}

}  // namespace tenon::core
