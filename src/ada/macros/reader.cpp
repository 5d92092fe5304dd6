#include "ada/macros/reader.hpp"

#include "backend/holes.hpp"

namespace tenon::ada {
namespace {

using backend::spelling_at;
using backend::Spellings;

bool branches(std::string_view token) {
  return is_among(folded(std::string(token)), " then else loop ");
}

/// Whether the hole, or a component of it, is assigned to. The left side of an equality gets a
/// variable too, which is sure to have a type where a literal or `null` would not.
bool needs_variable(Spellings text, std::size_t at) {
  return is_among(spelling_at(text, backend::after_members(text, at + 1)), " := = /= ");
}

/// An Ada text hands on a result as an `out` parameter, for which it needs no address.
bool takes_address(Spellings, std::size_t) {
  return false;
}

constexpr backend::MacroSyntax macro_syntax{":=", branches, needs_variable, takes_address};

mil::MacroFacts facts_of(const sil::Program& program, const sil::Primitive& primitive,
                         const Tokens& tokens) {
  std::vector<std::string_view> text;
  for (const Token& token : tokens) text.push_back(token.text);
  mil::MacroFacts facts = backend::facts_about_slots(primitive, text, macro_syntax);
  const auto expression = backend::assigned_expression(primitive, text, macro_syntax);
  if (!expression) return facts;
  facts.is_expression = true;
  facts.only_reads = backend::only_reads(*expression);
  facts.has_exact_type = backend::is_plainly_real(program, primitive, *expression);
  // Ada has no macros of its own.
  facts.evaluates_holes_once = true;
  return facts;
}

Tokens with_final_semicolon(Tokens tokens) {
  if (!tokens.empty() && !tokens.back().is_one_of(" ; >> ")) {
    tokens.push_back({Token::Kind::punctuation, ";"});
  }
  return tokens;
}

}  // namespace

Macros::Reading Macros::read(const sil::Program& program, const sil::Primitive& primitive) const {
  Tokens tokens = tokenise_macro(primitive.text.text);
  mil::MacroFacts facts = facts_of(program, primitive, tokens);
  if (primitive.constant) {
    if (!tokens.empty()) tokens.front().space.insert(tokens.front().space.begin(), ' ');
    tokens.insert(tokens.begin(), {{Token::Kind::hole, backend::hole(primitive.results.at(0).name)},
                                   {Token::Kind::punctuation, ":=", " "}});
  }
  return {with_final_semicolon(std::move(tokens)), std::move(facts)};
}

Tokens tokenise_statements(std::string_view text) {
  return with_final_semicolon(tokenise_macro(text));
}

}  // namespace tenon::ada
