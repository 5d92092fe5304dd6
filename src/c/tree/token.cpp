#include "c/tree/token.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>

namespace tenon::c {
namespace {

using Kind = Token::Kind;

bool is_digit(char character) {
  return character >= '0' && character <= '9';
}

std::size_t length_through(std::string_view text, std::string_view closer, std::size_t from) {
  const std::size_t found = text.find(closer, from);
  return found == std::string_view::npos ? text.size() : found + closer.size();
}

std::size_t literal_length(std::string_view text) {
  for (std::size_t at = 1; at < text.size(); ++at) {
    if (text[at] == text[0]) return at + 1;
    if (text[at] == '\n') return at;
    if (text[at] == '\\') ++at;
  }
  return text.size();
}

std::size_t number_length(std::string_view text) {
  std::size_t at = 1;
  for (; at < text.size(); ++at) {
    const bool follows_exponent = std::string_view("eEpP").find(text[at - 1]) != text.npos;
    const bool is_sign = follows_exponent && (text[at] == '+' || text[at] == '-');
    if (!is_sign && !is_word_character(text[at]) && text[at] != '.') break;
  }
  return at;
}

std::size_t punctuation_length(std::string_view text) {
  constexpr std::string_view long_operators[] = {"<<=", ">>=", "...", "->", "++", "--", "<<", ">>",
                                                 "<=",  ">=",  "==",  "!=", "&&", "||", "+=", "-=",
                                                 "*=",  "/=",  "%=",  "&=", "|=", "^=", "##"};
  if (text.size() < 2 || std::string_view("<>.+-=&|#").find(text[1]) == text.npos) return 1;
  for (const std::string_view spelling : long_operators) {
    if (text.starts_with(spelling)) return spelling.size();
  }
  return 1;
}

std::pair<Kind, std::size_t> first_token(std::string_view text) {
  const char first = text[0];
  if (is_digit(first) || (first == '.' && text.size() > 1 && is_digit(text[1]))) {
    return {Kind::number, number_length(text)};
  }
  if (is_word_character(first)) {
    return {Kind::word,
            std::find_if_not(text.begin(), text.end(), is_word_character) - text.begin()};
  }
  if (first == '"' || first == '\'') return {Kind::literal, literal_length(text)};
  if (text.starts_with("/*")) return {Kind::comment, length_through(text, "*/", 2)};
  if (text.starts_with("//")) return {Kind::comment, std::min(text.find('\n'), text.size())};
  return {Kind::punctuation, punctuation_length(text)};
}

}  // namespace

int nesting_change(std::string_view token) {
  if (token == "(" || token == "[" || token == "{") return 1;
  return token == ")" || token == "]" || token == "}" ? -1 : 0;
}

std::vector<Token> tokenise(std::string_view text) {
  std::vector<Token> tokens;
  bool starts_line = true;
  while (!text.empty()) {
    std::size_t length = 1;
    if (text.starts_with("\\\n")) {
      length = 2;
    } else if (text[0] == '\n') {
      starts_line = true;
    } else if (static_cast<unsigned char>(text[0]) > ' ') {
      const auto [kind, token_length] = first_token(text);
      length = token_length;
      tokens.push_back({kind, text.substr(0, length), starts_line});
      starts_line = false;
    }
    text.remove_prefix(length);
  }
  return tokens;
}

std::vector<std::string_view> words_in(std::string_view text) {
  std::vector<std::string_view> words;
  for (const Token& token : tokenise(text)) {
    if (token.kind == Kind::word) words.push_back(token.text);
  }
  return words;
}

std::vector<std::string_view> lines_of(std::string_view text) {
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    const std::size_t length = std::min(text.find('\n'), text.size());
    lines.push_back(text.substr(0, length));
    text.remove_prefix(std::min(length + 1, text.size()));
  }
  return lines;
}

}  // namespace tenon::c
