#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "backend/names.hpp"
#include "backend/text.hpp"

namespace tenon::ada {

using backend::folded;
using backend::is_among;
using backend::Words;

/// A piece of Ada text.
struct Token {
  enum class Kind { word, literal, hole, punctuation };

  Kind kind;
  /// A hole is spelt as in a template, with its backquotes.
  std::string text;
  /// The white space before it.
  std::string space{};

  /// `list` is in lower case, with a space between and around its words.
  bool is_one_of(std::string_view list) const { return is_among(folded(text), list); }
  bool is_raise() const { return kind == Kind::hole && text.starts_with("`raise "); }
};

using Tokens = std::vector<Token>;

/// Splits any text, valid Ada or not. Comments are dropped.
Tokens tokenise(std::string_view text);

/// The same for a template's text, which has holes.
Tokens tokenise_macro(std::string_view text);

/// How a token changes the depth of parentheses: by 1, -1 or 0.
int nesting_change(const Token& token);

/// The position of the first of `list` from `start` on that is outside any parentheses opened
/// there, or the number of tokens.
std::size_t find_outermost(const Tokens& tokens, std::string_view list, std::size_t start = 0);

/// Whether the token is an identifier that is looked up directly: no selector or attribute.
bool is_direct_name(const Tokens& tokens, std::size_t at);

/// Adds the direct names, folded.
void add_direct_names(const Tokens& tokens, Words& names);

/// Adds the words that a dot follows, folded.
void add_prefixes(const Tokens& tokens, Words& names);

/// Adds the names that the text declares, folded.
void add_declared_names(const Tokens& tokens, Words& names);

}  // namespace tenon::ada
