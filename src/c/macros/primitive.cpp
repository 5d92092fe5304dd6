#include "c/macros/primitive.hpp"

#include <algorithm>
#include <utility>

#include "c/macros/labels.hpp"

namespace tenon::c {
namespace {

using Kind = Token::Kind;

/// The name of the function whose argument the token at `at` is in, if any.
std::string_view enclosing_call(const MacroTokens& tokens, std::size_t at) {
  for (int depth = 0; at > 1; --at) {
    depth += nesting_change(tokens[at - 1].text);
    if (depth > 0) return tokens[at - 2].text;
  }
  return {};
}

bool is_converted(const MacroTokens& tokens, std::size_t at) {
  if (at == 0 || at + 1 == tokens.size()) return false;
  const std::string& before = tokens[at - 1].text;
  const std::string& after = tokens[at + 1].text;
  if ((before == "[" && after == "]") || (before == "=" && after == ";")) return true;
  if (!is_among(after, " , ) ; ")) return false;
  const bool is_cast = before == ")" && at > 2 && tokens[at - 3].is("(");
  return is_cast || (is_among(before, " , ( ") && has_support_prefix(enclosing_call(tokens, at)));
}

void survey(Prepared& prepared) {
  const MacroTokens& tokens = prepared.tokens;
  Words unconverted;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const MacroToken& token = tokens[at];
    const std::string_view before = at > 0 ? std::string_view(tokens[at - 1].text) : "";
    if (token.kind == Kind::hole) {
      (is_converted(tokens, at) ? prepared.converted_holes : unconverted).insert(token.text);
    } else if (token.kind == Kind::word && before != "." && before != "->") {
      prepared.words.insert(token.text);
    }
  }
  for (const std::string& spelling : unconverted) prepared.converted_holes.erase(spelling);
}

std::size_t end_of_statement(const MacroTokens& tokens, std::size_t at) {
  for (; at < tokens.size() && !tokens[at].is(";"); ++at) {
    if (nesting_change(tokens[at].text) > 0) at = closing_bracket(tokens, at);
  }
  return std::min(at, tokens.size());
}

/// Where the text does nothing with a string result but assign it, the copy is made at once, while
/// the bytes are sure to be there.
void copy_when_assigned(Prepared& prepared, const sil::Slot& slot, const SupportCode& support) {
  MacroTokens& tokens = prepared.tokens;
  const std::string spelling = hole(slot.name);
  std::vector<std::size_t> values;
  bool only_assigned = !prepared.mentions(hole(slot.name, ".length"));
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    if (!tokens[at].is(spelling)) continue;
    const bool assigned = at + 2 < tokens.size() && tokens[at + 1].is("=");
    if (assigned && support.returns_string(tokens[at + 2].text)) {
      prepared.finished_strings.insert(slot.name);
      return;
    }
    only_assigned &= assigned && (at == 0 || is_among(tokens[at - 1].text, " ; { } ) else "));
    values.insert(values.begin(), at + 2);
  }
  if (!only_assigned || values.empty()) return;
  prepared.finished_strings.insert(slot.name);
  const bool optional = slot.passing == sil::Passing::optional_string;
  for (const std::size_t start : values) {
    const Origin origin = tokens[start].origin;
    const auto position = [&](std::size_t at) { return tokens.begin() + std::ptrdiff_t(at); };
    tokens.insert(position(end_of_statement(tokens, start)), {Kind::punctuation, ")", "", origin});
    tokens[start].space.clear();
    tokens.insert(position(start),
                  {{Kind::word, optional ? "tn_string_or_null" : "tn_string_from_c", " ", origin},
                   {Kind::punctuation, "(", "", origin}});
  }
}

}  // namespace

bool Prepared::mentions(std::string_view spelling) const {
  return std::any_of(tokens.begin(), tokens.end(),
                     [&](const MacroToken& token) { return token.is(spelling); });
}

Prepared prepare(const sil::Primitive& primitive, const Macros::Reading& macro,
                 const Sources& sources, const SupportCode& support, const Options& options) {
  const Span& span = primitive.text.span;
  const bool is_foreign = primitive.calls_host || (is_users(span, sources) && !primitive.marshals);
  Prepared prepared{primitive, is_foreign, macro.tokens};
  if (primitive.calls_host) backend::name_host_slots(prepared.primitive);
  if (!is_marked(span, sources, options)) {
    for (MacroToken& token : prepared.tokens) token.origin = {};
  }
  for (const sil::Slot& slot : prepared.primitive.results) {
    if (is_string(slot) && !primitive.intrinsic) copy_when_assigned(prepared, slot, support);
  }
  survey(prepared);
  prepared.labels = mark_labels(prepared.tokens);
  prepared.statements = parse_statements(prepared.tokens);
  if (macro.facts.is_expression && prepared.tokens.size() > 3) {
    prepared.expression_tokens.assign(prepared.tokens.begin() + 2, prepared.tokens.end() - 1);
    prepared.expression = parse_expression(prepared.expression_tokens);
  }
  return prepared;
}

bool is_marked(const Span& span, const Sources& sources, const Options& options) {
  return (options.line_directives || options.template_line_directives) && is_users(span, sources);
}

}  // namespace tenon::c
