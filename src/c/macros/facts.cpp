#include "c/macros/facts.hpp"

#include <algorithm>

#include "backend/macro_facts.hpp"

namespace tenon::c {
namespace {

using backend::after_members;
using backend::spelling_at;
using backend::Spellings;

bool branches(std::string_view token) {
  return is_among(token, " ? && || for while ");
}

/// An `&` may be unary after a word or a parenthesis, which could be a keyword or a cast.
bool takes_address(Spellings text, std::size_t at) {
  while (spelling_at(text, at - 1) == "(") --at;
  return spelling_at(text, at - 1) == "&" && !backend::is_hole(spelling_at(text, at - 2));
}

/// Whether a parenthesis after this token would belong to a call or a test.
bool takes_arguments(std::string_view token) {
  return backend::is_name_or_number(token) && !is_among(token, " else do ");
}

/// A hole in a comment or a literal splits it, and a quotation mark may then hide what follows.
bool follows_quotation(Spellings text, std::size_t at) {
  const std::string_view before = spelling_at(text, at - 1);
  return before.starts_with('"') || before.starts_with('\'');
}

/// Whether the variable in the hole, or a member of it, may be changed.
bool may_be_changed(Spellings text, std::size_t at) {
  if (takes_address(text, at) || follows_quotation(text, at)) return true;
  // The tokens from `begin` up to `end` are the hole, with its members and parentheses.
  std::size_t begin = at;
  std::size_t end = after_members(text, at + 1);
  while (spelling_at(text, begin - 1) == "(" && spelling_at(text, end) == ")" &&
         !takes_arguments(spelling_at(text, begin - 2))) {
    --begin;
    end = after_members(text, end + 1);
  }
  const std::string_view before = spelling_at(text, begin - 1);
  const std::string_view after = spelling_at(text, end);
  if (is_among(before, " ++ -- ") || is_among(after, " ++ -- ")) return true;
  // Then the assignment is to what it points to. A member, though, may be an array.
  if (before == "*" && end == at + 1) return false;
  return is_among(after, " = += -= *= /= %= &= |= ^= <<= >>= ");
}

constexpr backend::MacroSyntax macro_syntax{"=", branches, may_be_changed, takes_address};

/// A comment, a directive or a brace cannot stand in the middle of another expression.
bool needs_own_statement(const MacroToken& token) {
  return token.kind == Token::Kind::comment || is_among(token.text, " { # ## ");
}

}  // namespace

mil::MacroFacts facts_of(const sil::Program& program, const sil::Primitive& primitive,
                         const MacroTokens& tokens) {
  std::vector<std::string_view> text;
  for (const MacroToken& token : tokens) {
    if (token.kind != Token::Kind::comment) text.push_back(token.text);
  }
  mil::MacroFacts facts = backend::facts_about_slots(primitive, text, macro_syntax);
  const auto expression = backend::assigned_expression(primitive, text, macro_syntax);
  if (!expression || (!primitive.constant && std::ranges::any_of(tokens, needs_own_statement))) {
    return facts;
  }
  // The support code gives exact types, and evaluates an argument once even where it has a macro.
  const bool calls_support = spelling_at(*expression, 0).starts_with("tn_");
  facts.is_expression = true;
  facts.only_reads = backend::only_reads(*expression);
  facts.has_exact_type = calls_support || backend::is_plainly_real(program, primitive, *expression);
  facts.evaluates_holes_once = calls_support;
  return facts;
}

}  // namespace tenon::c
