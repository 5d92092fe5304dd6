#include "c/macros/reader.hpp"

#include <algorithm>

#include "backend/boundary.hpp"
#include "c/macros/facts.hpp"

namespace tenon::c {
namespace {

/// The text that a template would have for a call of the host's function.
std::string text_of_host_call(sil::Primitive primitive) {
  backend::name_host_slots(primitive);
  std::string arguments;
  for (std::size_t position = 0; position < primitive.parameters.size(); ++position) {
    const sil::Slot& slot = primitive.parameters[position];
    if (position > 0) arguments += (position > 1 ? ", " : "") + hole(slot.name);
    if (backend::is_sequence(slot)) arguments += ", (size_t)" + hole(slot.name, ".length");
  }
  const std::string start = primitive.results.empty() ? "" : "`result` = ";
  return start + hole("argument0") + "(" + arguments + ");";
}

void assign_to_result(MacroTokens& tokens, const sil::Slot& result, Origin origin) {
  tokens.insert(tokens.begin(), {{Token::Kind::hole, hole(result.name), "", origin},
                                 {Token::Kind::punctuation, "=", " ", origin}});
  tokens.push_back({Token::Kind::punctuation, ";", "", origin});
}

/// The expansion gets braces of its own, inside which string results are copied.
void drop_outer_braces(MacroTokens& tokens) {
  if (tokens.empty() || !tokens[0].is("{") || closing_bracket(tokens, 0) + 1 != tokens.size())
    return;
  tokens.pop_back();
  tokens.erase(tokens.begin());
}

/// A missing final `;` would be blamed on whatever follows the expansion, so it is supplied.
void finish_last_statement(MacroTokens& tokens) {
  const auto is_code = [](const MacroToken& token) { return token.kind != Token::Kind::comment; };
  const auto last = std::find_if(tokens.rbegin(), tokens.rend(), is_code);
  if (last == tokens.rend() || is_among(last->text, " ; } endif ")) return;
  const Origin origin = last->origin;
  tokens.insert(last.base(), {Token::Kind::punctuation, ";", "", origin});
}

}  // namespace

Macros::Reading Macros::read(const sil::Program& program, const sil::Primitive& primitive) const {
  const core::Text text =
      primitive.calls_host ? core::Text{text_of_host_call(primitive)} : primitive.text;
  std::vector<Origin> origins;
  if (backend::is_users(text.span, sources_)) origins = origins_of(text, sources_);
  MacroTokens tokens = tokenise_macro(text.text, origins);
  mil::MacroFacts facts = facts_of(program, primitive, tokens);
  if (primitive.constant) {
    assign_to_result(tokens, primitive.results.at(0), origins.empty() ? Origin{} : origins.front());
  }
  drop_outer_braces(tokens);
  finish_last_statement(tokens);
  return {std::move(tokens), std::move(facts)};
}

}  // namespace tenon::c
