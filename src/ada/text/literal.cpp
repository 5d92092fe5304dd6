#include "ada/text/literal.hpp"

#include <fmt/ranges.h>

#include <bit>
#include <cmath>
#include <limits>
#include <vector>

namespace tenon::ada {
namespace {

bool is_printable(char byte) {
  return byte >= ' ' && byte <= '~';
}

std::string character_literal(char byte) {
  if (is_printable(byte)) return {'\'', byte, '\''};
  if (byte == '\n') return "ASCII.LF";
  if (byte == '\t') return "ASCII.HT";
  if (byte == '\r') return "ASCII.CR";
  if (byte == '\0') return "ASCII.NUL";
  return fmt::format("Character'Val ({})", static_cast<int>(static_cast<unsigned char>(byte)));
}

Phrase number(const std::string& digits) {
  return {digits, digits.starts_with('-') ? Level::adding : Level::primary, true};
}

}  // namespace

Phrase integer_literal(core::Scalar type, std::int64_t value) {
  if (type == core::Scalar::character) return untyped(character_literal(static_cast<char>(value)));
  const auto bits = static_cast<std::uint64_t>(value);
  if (core::is_word(type) && bits >= 255) return untyped(fmt::format("16#{:X}#", bits));
  return number(std::to_string(value));
}

Phrase real_literal(core::Scalar type, double value, const std::string& from_bits) {
  const bool single = type == core::Scalar::real32;
  // GNAT makes zero of digits that lie below the least subnormal value, as its shortest may.
  const bool is_normal = single ? std::isnormal(static_cast<float>(value)) : std::isnormal(value);
  if (!is_normal && (value != 0 || std::signbit(value))) {
    const std::uint64_t bits = single ? std::bit_cast<std::uint32_t>(static_cast<float>(value))
                                      : std::bit_cast<std::uint64_t>(value);
    return {
        fmt::format("{} (Interfaces.Unsigned_{}'(16#{:X}#))", from_bits, single ? 32 : 64, bits)};
  }
  // The shortest digits of the largest value lie beyond it, which Ada refuses.
  if (single && std::abs(value) == std::numeric_limits<float>::max()) {
    return untyped(value < 0 ? "Float'First" : "Float'Last");
  }
  std::string digits =
      single ? fmt::format("{}", static_cast<float>(value)) : fmt::format("{}", value);
  if (digits.find('.') == digits.npos)
    digits.insert(std::min(digits.find('e'), digits.size()), ".0");
  return number(digits);
}

std::string string_literal(std::string_view bytes) {
  constexpr std::size_t piece_width = 72;
  if (bytes.empty()) return "\"\"";
  if (bytes.size() == 1 && !is_printable(bytes[0])) {
    return "(1 => " + character_literal(bytes[0]) + ")";
  }
  std::vector<std::string> pieces;
  for (const char byte : bytes) {
    if (!is_printable(byte)) {
      pieces.push_back(character_literal(byte));
      continue;
    }
    if (pieces.empty() || pieces.back()[0] != '"' || pieces.back().size() > piece_width) {
      pieces.emplace_back("\"\"");
    }
    pieces.back().insert(pieces.back().size() - 1, byte == '"' ? 2 : 1, byte);
  }
  return fmt::to_string(fmt::join(pieces, " & "));
}

}  // namespace tenon::ada
