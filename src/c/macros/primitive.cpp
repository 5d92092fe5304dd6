#include "c/macros/primitive.hpp"

#include <algorithm>
#include <utility>

#include "c/macros/labels.hpp"
#include "mil/primitive_text.hpp"

namespace tenon::c {
namespace {

using Kind = Token::Kind;

/// Gives a call of the host's function the text that a template would have.
void write_host_call(sil::Primitive& primitive) {
  backend::name_host_slots(primitive);
  std::string arguments;
  for (std::size_t position = 0; position < primitive.parameters.size(); ++position) {
    const sil::Slot& slot = primitive.parameters[position];
    if (position > 0) arguments += (position > 1 ? ", " : "") + hole(slot.name);
    if (is_sequence(slot)) arguments += ", (size_t)" + hole(slot.name, ".length");
  }
  primitive.text = {hole("argument0") + "(" + arguments + ");"};
  if (!primitive.results.empty()) primitive.text.text.insert(0, "`result` = ");
}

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

/// A missing final `;` would be blamed on whatever follows the expansion, so it is supplied.
void finish_last_statement(MacroTokens& tokens) {
  const auto is_code = [](const MacroToken& token) { return token.kind != Kind::comment; };
  const auto last = std::find_if(tokens.rbegin(), tokens.rend(), is_code);
  if (last == tokens.rend() || is_among(last->text, " ; } endif ")) return;
  const Origin origin = last->origin;
  tokens.insert(last.base(), {Kind::punctuation, ";", "", origin});
}

MacroTokens tokens_of(const sil::Primitive& primitive, const std::vector<Origin>& origins) {
  MacroTokens tokens = tokenise_macro(primitive.text.text, origins);
  if (primitive.constant) {
    const Origin origin = origins.empty() ? Origin{} : origins.front();
    tokens.insert(tokens.begin(), {{Kind::hole, hole(primitive.results.at(0).name), "", origin},
                                   {Kind::punctuation, "=", " ", origin}});
    tokens.push_back({Kind::punctuation, ";", "", origin});
  }
  // The expansion gets braces of its own, inside which string results are copied.
  if (!tokens.empty() && tokens[0].is("{") && closing_bracket(tokens, 0) + 1 == tokens.size()) {
    tokens.pop_back();
    tokens.erase(tokens.begin());
  }
  finish_last_statement(tokens);
  return tokens;
}

}  // namespace

bool Prepared::mentions(std::string_view spelling) const {
  return std::any_of(tokens.begin(), tokens.end(),
                     [&](const MacroToken& token) { return token.is(spelling); });
}

Prepared prepare(const sil::Primitive& primitive, const Sources& sources,
                 const SupportCode& support, const Options& options) {
  Prepared prepared{primitive, primitive.calls_host || is_users(primitive.text.span, sources)};
  if (primitive.calls_host) write_host_call(prepared.primitive);
  const core::Text& text = prepared.primitive.text;
  const bool marked = is_marked(text.span, sources, options);
  prepared.tokens =
      tokens_of(prepared.primitive, marked ? origins_of(text, sources) : std::vector<Origin>{});
  for (const sil::Slot& slot : prepared.primitive.results) {
    if (is_string(slot) && !primitive.intrinsic) copy_when_assigned(prepared, slot, support);
  }
  survey(prepared);
  prepared.labels = mark_labels(prepared.tokens);
  prepared.statements = parse_statements(prepared.tokens);
  if (mil::expression_text(primitive) && prepared.tokens.size() > 3) {
    prepared.expression_tokens.assign(prepared.tokens.begin() + 2, prepared.tokens.end() - 1);
    prepared.expression = parse_expression(prepared.expression_tokens);
  }
  return prepared;
}

bool is_marked(const Span& span, const Sources& sources, const Options& options) {
  return (options.line_directives || options.template_line_directives) && is_users(span, sources);
}

}  // namespace tenon::c
