#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "c/tree/tree.hpp"
#include "core/scalar.hpp"

/// Constants and comments that mean the same to every C89 compiler, whatever bytes they hold.
namespace tenon::c {

/// C89 compilers need not accept a longer string literal, even in pieces.
inline constexpr std::size_t longest_string_literal = 509;

/// One literal, on one line.
std::string quoted(std::string_view bytes);
/// Adjacent literals, each short enough for a line.
Expression string_literal(std::string_view bytes);
Expression character_literal(unsigned char code);

/// An int, word or character. With `typed`, it has its type's full width even where a plain
/// `int` could hold the value.
Expression integer_literal(core::Scalar type, std::int64_t value, bool typed);
/// The shortest digits that read back exactly, or an expression for an infinity or NaN.
Expression real_literal(core::Scalar type, double value);

std::string comment(std::string_view text);

/// Whether a file's name can stand in an `#include`, which has no escapes.
bool is_includable(std::string_view name);
/// `target` has its quotes or brackets. A name that holds a trigraph takes several lines.
std::string include_directive(std::string_view target);

}  // namespace tenon::c
