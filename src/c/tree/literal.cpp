#include "c/tree/literal.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "support/encoding.hpp"

namespace tenon::c {
namespace {

using core::Scalar;

std::string escaped(unsigned char code, char quote) {
  if (code == '\n') return "\\n";
  if (code == '\t') return "\\t";
  if (code == '\r') return "\\r";
  if (code == '\\' || code == quote) return {'\\', static_cast<char>(code)};
  if (code < ' ' || code > '~') return fmt::format("\\{:03o}", code);
  return {static_cast<char>(code)};
}

Expression signed_literal(Scalar type, std::int64_t value, bool typed) {
  const bool wide = type == Scalar::int64;
  // The least value has no literal: its magnitude does not fit the type.
  if (value == (wide ? INT64_MIN : INT32_MIN)) {
    return binary(signed_literal(type, value + 1, typed), "-", atom("1"));
  }
  if (value < 0) return prefix("-", signed_literal(type, -value, typed));
  const std::string digits = std::to_string(value);
  return atom(wide && (typed || value > INT32_MAX) ? "TN_INT64(" + digits + ")" : digits);
}

Expression word_literal(Scalar type, std::uint64_t value, bool typed) {
  const std::string digits = value < 255 ? std::to_string(value) : fmt::format("0x{:X}", value);
  if (type == Scalar::word64 && (typed || value > UINT32_MAX)) {
    return atom("TN_WORD64(" + digits + ")");
  }
  return atom(type == Scalar::word32 && typed ? digits + "U" : digits);
}

}  // namespace

std::string quoted(std::string_view bytes) {
  std::string text = "\"";
  for (const char byte : bytes) {
    // Two question marks in a row could start a trigraph.
    if (byte == '?' && text.back() == '?') text += '\\';
    text += escaped(static_cast<unsigned char>(byte), '"');
  }
  return text + '"';
}

Expression string_literal(std::string_view bytes) {
  constexpr std::size_t piece_width = 84;
  std::string text;
  do {
    std::size_t length = 0;
    for (std::size_t width = 0; length < bytes.size() && width < piece_width; ++length) {
      width += escaped(static_cast<unsigned char>(bytes[length]), '"').size();
    }
    text += (text.empty() ? "" : " ") + quoted(bytes.substr(0, length));
    bytes.remove_prefix(length);
  } while (!bytes.empty());
  return atom(std::move(text));
}

Expression character_literal(unsigned char code) {
  return atom(code == 0 ? "'\\0'" : "'" + escaped(code, '\'') + "'");
}

Expression integer_literal(Scalar type, std::int64_t value, bool typed) {
  if (type == Scalar::character) return character_literal(static_cast<unsigned char>(value));
  if (core::is_word(type)) return word_literal(type, static_cast<std::uint64_t>(value), typed);
  return signed_literal(type, value, typed);
}

Expression real_literal(Scalar type, double value) {
  if (std::signbit(value)) return prefix("-", real_literal(type, -value));
  const bool single = type == Scalar::real32;
  if (!std::isfinite(value)) {
    Expression special = atom(std::isnan(value) ? "TN_REAL_NAN" : "TN_REAL_INFINITY");
    return single ? Expression{Expression::Form::cast, "float", {special}} : special;
  }
  std::string digits =
      single ? fmt::format("{}", static_cast<float>(value)) : fmt::format("{}", value);
  if (digits.find_first_of(".e") == std::string::npos) digits += ".0";
  return atom(single ? digits + "f" : digits);
}

std::string comment(std::string_view text) {
  std::string safe = "/* ";
  for (const char byte : text) {
    const char previous = safe.back();
    const bool would_delimit = (previous == '*' && byte == '/') || (previous == '/' && byte == '*');
    if (would_delimit || (previous == '?' && byte == '?')) safe += ' ';
    safe += is_control(byte) ? ' ' : byte;
  }
  return safe + " */";
}

bool is_includable(std::string_view name) {
  const auto ends_name = [](char byte) { return byte == '"' || is_control(byte); };
  return !name.empty() && !name.ends_with('\\') &&
         std::none_of(name.begin(), name.end(), ends_name);
}

std::string include_directive(std::string_view target) {
  std::string directive = "#include ";
  for (const char byte : target) {
    // Trigraphs are replaced before lines are joined.
    if (byte == '?' && directive.back() == '?') directive += "\\\n";
    directive += byte;
  }
  return directive;
}

}  // namespace tenon::c
