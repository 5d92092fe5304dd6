#include "mil/primitive_text.hpp"

#include <algorithm>
#include <cctype>
#include <string>

#include "core/macro.hpp"

namespace tenon::mil {
namespace {

using core::MacroPiece;
using Pieces = std::vector<MacroPiece>;

constexpr std::string_view blanks = " \t\r\n";

std::string_view trimmed(std::string_view text) {
  const std::size_t begin = text.find_first_not_of(blanks);
  if (begin == std::string_view::npos) return {};
  return text.substr(begin, text.find_last_not_of(blanks) + 1 - begin);
}

bool contains_any(std::string_view text, std::initializer_list<std::string_view> words) {
  return std::any_of(words.begin(), words.end(), [&](std::string_view word) {
    return text.find(word) != std::string_view::npos;
  });
}

bool mentions(const MacroPiece& piece, std::string_view name) {
  using Kind = MacroPiece::Kind;
  return piece.kind != Kind::text && piece.kind != Kind::raise && piece.text == name;
}

int change_of_depth(char character) {
  if (character == '(' || character == '[') return 1;
  return character == ')' || character == ']' ? -1 : 0;
}

/// Rules out what would not be one operand: more statements, comments, and a bare comma.
bool is_one_expression(std::string_view text) {
  if (text.empty() || contains_any(text, {";", "{", "#", "/*", "//"})) return false;
  int depth = 0;
  for (const char character : text) {
    depth += change_of_depth(character);
    if (character == ',' && depth <= 0) return false;
  }
  return true;
}

bool address_is_taken(std::string_view text, const MacroPiece& hole) {
  std::string_view before = trimmed(text.substr(0, hole.begin));
  while (before.ends_with('(')) before = trimmed(before.substr(0, before.size() - 1));
  if (!before.ends_with('&')) return false;
  before = trimmed(before.substr(0, before.size() - 1));
  return !before.ends_with('`') && !before.ends_with('&');
}

/// What follows any members and their subscripts at the start of `text`, as in `.items[i + 1]`.
std::string_view after_members(std::string_view text) {
  if (!text.starts_with('.')) return text;
  constexpr std::string_view stops = ":=+-*/%&|^<>!,;)]";
  int depth = 0;
  for (; !text.empty(); text.remove_prefix(1)) {
    if (depth == 0 && stops.find(text.front()) != std::string_view::npos) break;
    depth += change_of_depth(text.front());
  }
  return text;
}

/// Whether a parenthesis after this text would belong to a call, a subscript or a test.
bool takes_arguments(std::string_view text) {
  if (text.empty() || text.ends_with("else") || text.ends_with("do")) return false;
  const unsigned char last = text.back();
  return std::isalnum(last) != 0 || last == '_' || last == '`';
}

/// Whether the variable in the hole, or a member of it, may be changed.
bool may_be_changed(std::string_view text, const MacroPiece& hole) {
  std::string_view before = trimmed(text.substr(0, hole.begin));
  std::string_view after = after_members(trimmed(text.substr(hole.end)));
  while (before.ends_with('(') && after.starts_with(')')) {
    const std::string_view outside = trimmed(before.substr(0, before.size() - 1));
    if (takes_arguments(outside)) break;
    before = outside;
    after = after_members(trimmed(after.substr(1)));
  }
  if (address_is_taken(text, hole) || before.ends_with("++") || before.ends_with("--")) return true;
  if (after.starts_with("++") || after.starts_with("--")) return true;
  // Then the assignment is to what it points to. A member, though, may be an array.
  if (before.ends_with('*') && after == trimmed(text.substr(hole.end))) return false;
  for (const char* change : {":=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>="}) {
    if (after.starts_with(change)) return true;
  }
  return after.starts_with('=') && !after.starts_with("==");
}

/// Whether the expression plainly calls nothing and sets nothing.
bool only_reads(std::string_view text) {
  for (std::size_t open = text.find('('); open != text.npos; open = text.find('(', open + 1)) {
    const std::string_view before = trimmed(text.substr(0, open));
    if (takes_arguments(before) || before.ends_with(')') || before.ends_with(']')) return false;
  }
  return !contains_any(text, {"=", "++", "--"});
}

/// The text evaluates this hole before it does anything else, and whatever happens.
bool is_always_first(std::string_view text, const MacroPiece& hole) {
  return !contains_any(text.substr(0, hole.begin), {";", "?", "&&", "||", "`raise", "for (",
                                                    "while (", " then", " else", " loop"});
}

Freedom freedom_of(const sil::Primitive& primitive, const Pieces& pieces, const sil::Slot& slot,
                   bool is_expression) {
  if (primitive.calls_host || slot.callback.valid()) return Freedom::cheap;
  const std::string_view text = primitive.text.text;
  const MacroPiece* hole = nullptr;
  int count = 0;
  for (const MacroPiece& piece : pieces) {
    if (!mentions(piece, slot.name)) continue;
    if (!primitive.intrinsic && may_be_changed(text, piece)) return Freedom::copy;
    hole = &piece;
    ++count;
  }
  if (count == 0) return Freedom::unused;
  if (count > 1 || slot.passing == sil::Passing::optional_string) return Freedom::cheap;
  // Other text may loop, or hand its argument to a macro of the target's that evaluates it twice.
  if (!primitive.intrinsic) {
    return is_expression && contains_any(text, {"= tn_", "` :="}) ? Freedom::pure : Freedom::cheap;
  }
  return is_always_first(text, *hole) ? Freedom::any : Freedom::pure;
}

/// Whether no parameter is mentioned after the first statement that mentions a result.
bool reads_first(const sil::Primitive& primitive, const Pieces& pieces) {
  const auto is_among = [](const MacroPiece& piece, const std::vector<sil::Slot>& slots) {
    return std::any_of(slots.begin(), slots.end(),
                       [&](const sil::Slot& slot) { return mentions(piece, slot.name); });
  };
  std::size_t written = std::string::npos;
  for (const MacroPiece& piece : pieces) {
    if (piece.begin > written && is_among(piece, primitive.parameters)) return false;
    if (is_among(piece, primitive.results)) {
      written = std::min(written, primitive.text.text.find(';', piece.end));
    }
  }
  return true;
}

bool may_call_back(const sil::Program& program, const sil::Primitive& primitive) {
  if (primitive.intrinsic) return false;
  const auto is_callback = [](const sil::Slot& slot) { return slot.callback.valid(); };
  return std::any_of(primitive.parameters.begin(), primitive.parameters.end(), is_callback) ||
         (!primitive.pure && !primitive.constant && program.callbacks.size() > 0);
}

/// A value that has a finaliser takes statements to put in its cell, and to keep alive.
bool has_finaliser(const sil::Program& program, const std::vector<sil::Slot>& slots) {
  return std::any_of(slots.begin(), slots.end(),
                     [&](const sil::Slot& slot) { return sil::is_finalised(program, slot.type); });
}

/// So does an argument's memory, if another thread may collect it while the target's code has it.
bool lends_memory(const sil::Program& program, const sil::Primitive& primitive) {
  const auto is_lent = [](const sil::Slot& slot) { return slot.passing != sil::Passing::direct; };
  return program.component && !primitive.intrinsic && !primitive.pure &&
         std::any_of(primitive.parameters.begin(), primitive.parameters.end(), is_lent);
}

std::size_t value_count(const sil::Slot& slot) {
  return slot.passing == sil::Passing::optional_string ? 2 : 1;
}

}  // namespace

std::optional<std::string_view> expression_text(const sil::Primitive& primitive) {
  if (primitive.calls_host || primitive.results.size() != 1) return std::nullopt;
  const sil::Slot& result = primitive.results.front();
  if (result.passing != sil::Passing::direct && result.passing != sil::Passing::string) {
    return std::nullopt;
  }
  std::string_view text = trimmed(primitive.text.text);
  if (primitive.constant) return text;

  const std::string hole = "`" + result.name + "`";
  if (!primitive.raises.empty() || !text.starts_with(hole) || !text.ends_with(';')) {
    return std::nullopt;
  }
  text = trimmed(text.substr(hole.size(), text.size() - hole.size() - 1));
  const bool is_ada = text.starts_with(":=");
  if (is_ada ? contains_any(text, {"--"}) : !text.starts_with('=')) return std::nullopt;
  text = trimmed(text.substr(is_ada ? 2 : 1));
  const Pieces pieces = core::split_macro(text);
  const auto is_result = [&](const MacroPiece& piece) { return mentions(piece, result.name); };
  if (!is_one_expression(text) || std::any_of(pieces.begin(), pieces.end(), is_result)) {
    return std::nullopt;
  }
  return text;
}

std::vector<sil::Primitive> split_by_result(const sil::Primitive& primitive) {
  if (!primitive.pure || primitive.results.size() < 2) return {};
  std::vector<sil::Primitive> parts;
  std::string_view rest = primitive.text.text;
  for (const sil::Slot& result : primitive.results) {
    sil::Primitive& part = parts.emplace_back(primitive);
    part.results = {result};
    part.text.text = rest.substr(0, rest.find(';') + 1);
    rest.remove_prefix(part.text.text.size());
    const auto expression = expression_text(part);
    const auto is_mentioned = [&](const sil::Slot& other) {
      return expression->find("`" + other.name + "`") != std::string_view::npos;
    };
    if (!expression || !only_reads(*expression) || result.passing != sil::Passing::direct ||
        std::any_of(primitive.results.begin(), primitive.results.end(), is_mentioned)) {
      return {};
    }
  }
  return trimmed(rest).empty() ? parts : std::vector<sil::Primitive>();
}

PrimitiveUsage usage_of(const sil::Program& program, const sil::Primitive& primitive) {
  const Pieces pieces = core::split_macro(primitive.text.text);
  PrimitiveUsage usage{.may_call_back = may_call_back(program, primitive)};
  usage.reads_first = primitive.intrinsic && reads_first(primitive, pieces);
  usage.is_expression =
      expression_text(primitive) && !usage.may_call_back && !lends_memory(program, primitive) &&
      !has_finaliser(program, primitive.parameters) && !has_finaliser(program, primitive.results);
  for (const sil::Slot& slot : primitive.parameters) {
    usage.arguments.insert(usage.arguments.end(), value_count(slot),
                           freedom_of(primitive, pieces, slot, usage.is_expression));
  }
  for (const sil::Slot& slot : primitive.results) {
    const bool escapes = std::any_of(pieces.begin(), pieces.end(), [&](const MacroPiece& piece) {
      return mentions(piece, slot.name) && address_is_taken(primitive.text.text, piece);
    });
    usage.result_escapes.insert(usage.result_escapes.end(), value_count(slot),
                                escapes && slot.passing == sil::Passing::direct);
  }
  return usage;
}

}  // namespace tenon::mil
