#pragma once

#include <string_view>
#include <vector>

#include "backend/text.hpp"

namespace tenon::c {

using backend::is_among;
using backend::is_word_character;

/// A piece of C text: from a template, the support code or a header.
struct Token {
  /// Only a template's macros have holes: see `Macro`.
  enum class Kind { word, number, literal, comment, hole, punctuation };

  Kind kind;
  /// A view into the text that was split.
  std::string_view text;
  /// No other token precedes it on its line.
  bool starts_line = false;

  bool is(std::string_view spelling) const { return text == spelling; }
};

/// Splits any text, valid C or not. White space and escaped line breaks are dropped.
std::vector<Token> tokenise(std::string_view text);

/// The identifiers and keywords outside comments and literals, in order.
std::vector<std::string_view> words_in(std::string_view text);

/// Whether the word is one of those that the support code keeps for itself.
inline bool has_support_prefix(std::string_view word) {
  return word.starts_with("tn_") || word.starts_with("TN_");
}

/// How a token changes the depth of brackets of every kind: by 1, -1 or 0.
int nesting_change(std::string_view token);

/// The text between line breaks. A final line break starts no line.
std::vector<std::string_view> lines_of(std::string_view text);

}  // namespace tenon::c
