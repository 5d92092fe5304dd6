#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "ada/text/phrase.hpp"
#include "core/scalar.hpp"

/// Constants in plain ASCII, whatever bytes they hold.
namespace tenon::ada {

/// An int, word or character.
Phrase integer_literal(core::Scalar type, std::int64_t value);

/// The shortest digits that read back exactly. `from_bits` names the function that gives what Ada
/// has no literal for: an infinity, a NaN, a negative zero or a subnormal value.
Phrase real_literal(core::Scalar type, double value, const std::string& from_bits);

/// A static expression of any string type, in pieces that are each short enough for a line.
std::string string_literal(std::string_view bytes);

}  // namespace tenon::ada
