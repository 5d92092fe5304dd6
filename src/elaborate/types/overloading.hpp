#pragma once

#include <cstdint>

#include "core/program.hpp"

/// The overloading classes of the Definition's Appendix E.
namespace tenon::elaborate {

/// A set of classes, one bit for each.
using Overloading = std::uint8_t;

inline constexpr Overloading not_overloaded = 0;
inline constexpr Overloading int_class = 1;
inline constexpr Overloading word_class = 2;
inline constexpr Overloading real_class = 4;
/// `char` and `string`
inline constexpr Overloading text_class = 8;
inline constexpr Overloading number_class = int_class | word_class | real_class;

constexpr Overloading class_of(core::Scalar scalar) {
  if (scalar == core::Scalar::character) return text_class;
  if (core::is_real(scalar)) return real_class;
  return core::is_word(scalar) ? word_class : int_class;
}

/// The type that is taken when nothing in the program picks one.
inline core::TyconId default_of(const core::Program& program, Overloading set) {
  const core::Scalar scalar = (set & int_class) != 0    ? program.default_int
                              : (set & word_class) != 0 ? program.default_word
                                                        : core::Scalar::real64;
  return program.builtins.scalars[static_cast<std::size_t>(scalar)];
}

}  // namespace tenon::elaborate
