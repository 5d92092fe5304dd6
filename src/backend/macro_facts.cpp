#include "backend/macro_facts.hpp"

#include <algorithm>

#include "backend/holes.hpp"
#include "backend/text.hpp"

namespace tenon::backend {
namespace {

int change_of_depth(std::string_view token) {
  if (token == "(" || token == "[") return 1;
  return token == ")" || token == "]" ? -1 : 0;
}

bool names_slot(std::string_view token, const sil::Slot& slot) {
  return is_hole(token) && (token == hole(slot.name) || token == hole(slot.name, ".length") ||
                            token == hole(slot.name, ".data"));
}

bool names_any(std::string_view token, const std::vector<sil::Slot>& slots) {
  return std::ranges::any_of(slots, [&](const sil::Slot& slot) { return names_slot(token, slot); });
}

/// Rules out what would not be one operand: more statements, and a bare comma.
bool is_one_operand(Spellings text) {
  int depth = 0;
  for (const std::string_view token : text) {
    depth += change_of_depth(token);
    if (token == ";" || (token == "," && depth <= 0)) return false;
  }
  return !text.empty();
}

mil::SlotFacts facts_about(const sil::Slot& slot, Spellings text, const MacroSyntax& syntax) {
  mil::SlotFacts facts;
  bool is_first = true;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string_view token = text[at];
    if (token == ";" || token.starts_with("`raise ") || syntax.branches(token)) is_first = false;
    if (!names_slot(token, slot)) continue;
    ++facts.mentions;
    facts.is_always_first = is_first;
    facts.needs_variable |= syntax.needs_variable(text, at);
    facts.address_is_taken |= syntax.takes_address(text, at);
  }
  return facts;
}

bool reads_before_it_writes(const sil::Primitive& primitive, Spellings text) {
  const auto is_result = [&](std::string_view token) {
    return names_any(token, primitive.results);
  };
  const auto written = std::find(std::ranges::find_if(text, is_result), text.end(), ";");
  return std::none_of(written, text.end(), [&](std::string_view token) {
    return names_any(token, primitive.parameters);
  });
}

/// Whether the text of `part` names a result of `whole` that is not its own.
bool mentions_other_result(const sil::Primitive& part, const sil::Primitive& whole) {
  return std::ranges::any_of(core::split_macro(part.text.text), [&](const core::MacroPiece& piece) {
    if (piece.kind == core::MacroPiece::Kind::text) return false;
    const std::string spelling = spelling_of(piece);
    return names_any(spelling, whole.results) && !names_any(spelling, part.results);
  });
}

}  // namespace

std::string_view spelling_at(Spellings text, std::size_t at) {
  return at < text.size() ? text[at] : std::string_view();
}

bool is_hole(std::string_view token) {
  return token.size() > 2 && token.starts_with('`');
}

bool is_name_or_number(std::string_view token) {
  return is_hole(token) || (!token.empty() && is_word_character(token.front()));
}

std::size_t after_brackets(Spellings text, std::size_t open) {
  int depth = 0;
  for (std::size_t at = open; at < text.size(); ++at) {
    depth += change_of_depth(text[at]);
    if (depth == 0) return at + 1;
  }
  return text.size();
}

std::size_t after_members(Spellings text, std::size_t at) {
  while (spelling_at(text, at) == ".") {
    at += 2;
    while (change_of_depth(spelling_at(text, at)) > 0) at = after_brackets(text, at);
  }
  return at;
}

std::optional<Spellings> assigned_expression(const sil::Primitive& primitive, Spellings text,
                                             const MacroSyntax& syntax) {
  if (primitive.calls_host || primitive.results.size() != 1) return std::nullopt;
  const sil::Slot& result = primitive.results.front();
  if (result.passing != sil::Passing::direct && result.passing != sil::Passing::string) {
    return std::nullopt;
  }
  if (primitive.constant) return text;

  const bool assigns = text.size() >= 3 && text[0] == hole(result.name) &&
                       text[1] == syntax.assignment && text.back() == ";";
  if (!assigns || !primitive.raises.empty()) return std::nullopt;
  const Spellings value = text.subspan(2, text.size() - 3);
  const auto is_result = [&](std::string_view token) { return names_slot(token, result); };
  if (!is_one_operand(value) || std::ranges::any_of(value, is_result)) return std::nullopt;
  return value;
}

mil::MacroFacts facts_about_slots(const sil::Primitive& primitive, Spellings text,
                                  const MacroSyntax& syntax) {
  mil::MacroFacts facts{.reads_first = reads_before_it_writes(primitive, text)};
  for (const sil::Slot& slot : primitive.parameters) {
    facts.parameters.push_back(facts_about(slot, text, syntax));
  }
  for (const sil::Slot& slot : primitive.results) {
    facts.results.push_back(facts_about(slot, text, syntax));
  }
  return facts;
}

bool only_reads(Spellings expression) {
  for (std::size_t at = 0; at < expression.size(); ++at) {
    const std::string_view token = expression[at];
    const std::string_view before = spelling_at(expression, at - 1);
    const bool calls = token == "(" && (is_name_or_number(before) || change_of_depth(before) < 0);
    const bool may_set = token.find('=') != token.npos || is_among(token, " ++ -- ");
    if (calls || may_set) return false;
  }
  return true;
}

bool is_plainly_real(const sil::Program& program, const sil::Primitive& primitive,
                     Spellings expression) {
  const auto has_mark = [](std::string_view token) {
    return !is_hole(token) && token.find_first_of(".(") != token.npos;
  };
  return primitive.results.front().type == program.scalar_type(sil::Scalar::real64) &&
         std::ranges::any_of(expression, has_mark);
}

std::vector<sil::Primitive> cut_by_result(const sil::Primitive& primitive) {
  if (!primitive.pure || primitive.results.size() < 2) return {};
  std::vector<sil::Primitive> parts;
  std::string_view rest = primitive.text.text;
  for (const sil::Slot& result : primitive.results) {
    sil::Primitive& part = parts.emplace_back(primitive);
    part.results = {result};
    // A cut inside a literal or a comment leaves a part that is no expression, which is refused.
    part.text.text = rest.substr(0, rest.find(';') + 1);
    rest.remove_prefix(part.text.text.size());
    if (result.passing != sil::Passing::direct || mentions_other_result(part, primitive)) return {};
  }
  if (rest.find_first_not_of(" \t\r\n") != rest.npos) return {};
  return parts;
}

}  // namespace tenon::backend
