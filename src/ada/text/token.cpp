#include "ada/text/token.hpp"

#include <algorithm>
#include <utility>

#include "ada/text/names.hpp"
#include "backend/holes.hpp"
#include "core/macro.hpp"

namespace tenon::ada {
namespace {

bool is_digit_at(std::string_view text, std::size_t at) {
  return at < text.size() && text[at] >= '0' && text[at] <= '9';
}

std::size_t length_of_word(std::string_view text) {
  const auto end = std::find_if_not(text.begin(), text.end(), backend::is_word_character);
  return static_cast<std::size_t>(end - text.begin());
}

std::size_t length_of_number(std::string_view text) {
  std::size_t length = 0;
  for (;; ++length) {
    length += length_of_word(text.substr(length));
    const char next = length < text.size() ? text[length] : ' ';
    const bool follows_e = text[length - 1] == 'e' || text[length - 1] == 'E';
    const bool may_continue = next == '.' || (follows_e && (next == '+' || next == '-'));
    if (next != '#' && !(may_continue && is_digit_at(text, length + 1))) return length;
  }
}

/// A quotation mark inside a string is doubled.
std::size_t length_of_string(std::string_view text) {
  std::size_t end = text.find('"', 1);
  while (end != text.npos && text.substr(end).starts_with("\"\"")) end = text.find('"', end + 2);
  return end == text.npos ? text.size() : end + 1;
}

class Tokeniser {
 public:
  void read(std::string_view text) {
    while (!text.empty()) text.remove_prefix(read_one(text));
  }

  void add_hole(const std::string& spelling) {
    if (!in_comment_) add(Token::Kind::hole, spelling);
  }

  Tokens finish() { return std::move(tokens_); }

 private:
  void add(Token::Kind kind, std::string_view text) {
    tokens_.push_back({kind, std::string(text), std::exchange(space_, {})});
  }

  /// After a name, an apostrophe starts an attribute rather than a character.
  bool follows_name() const {
    if (tokens_.empty()) return false;
    const Token& last = tokens_.back();
    return last.kind == Token::Kind::hole || last.is_one_of(" ) all ") ||
           (last.kind == Token::Kind::word && !is_reserved(folded(last.text)));
  }

  std::pair<Token::Kind, std::size_t> classify(std::string_view text) const {
    if (is_digit_at(text, 0)) return {Token::Kind::literal, length_of_number(text)};
    if (backend::is_word_character(text[0])) return {Token::Kind::word, length_of_word(text)};
    if (text[0] == '"') return {Token::Kind::literal, length_of_string(text)};
    if (text[0] == '\'' && text.size() > 2 && text[2] == '\'' && !follows_name()) {
      return {Token::Kind::literal, 3};
    }
    const bool is_pair = text.size() > 1 && text[1] != ' ' &&
                         is_among(text.substr(0, 2), " => .. ** := /= >= <= << >> <> ");
    return {Token::Kind::punctuation, is_pair ? 2 : 1};
  }

  std::size_t read_one(std::string_view text) {
    in_comment_ = (in_comment_ || text.starts_with("--")) && text[0] != '\n';
    if (in_comment_) return 1;
    if (static_cast<unsigned char>(text[0]) <= ' ') {
      space_ += text[0];
      return 1;
    }
    const auto [kind, length] = classify(text);
    add(kind, text.substr(0, length));
    return length;
  }

  Tokens tokens_;
  std::string space_;
  bool in_comment_ = false;
};

}  // namespace

Tokens tokenise(std::string_view text) {
  Tokeniser tokeniser;
  tokeniser.read(text);
  return tokeniser.finish();
}

Tokens tokenise_macro(std::string_view text) {
  Tokeniser tokeniser;
  for (const core::MacroPiece& piece : core::split_macro(text)) {
    if (piece.kind == core::MacroPiece::Kind::text) {
      tokeniser.read(piece.text);
    } else {
      tokeniser.add_hole(backend::spelling_of(piece));
    }
  }
  return tokeniser.finish();
}

int nesting_change(const Token& token) {
  return token.text == "(" ? 1 : token.text == ")" ? -1 : 0;
}

std::size_t find_outermost(const Tokens& tokens, std::string_view list, std::size_t start) {
  int depth = 0;
  for (std::size_t at = start; at < tokens.size(); ++at) {
    if (depth == 0 && tokens[at].is_one_of(list)) return at;
    depth += nesting_change(tokens[at]);
  }
  return tokens.size();
}

bool is_direct_name(const Tokens& tokens, std::size_t at) {
  return tokens[at].kind == Token::Kind::word && !is_reserved(folded(tokens[at].text)) &&
         (at == 0 || !tokens[at - 1].is_one_of(" . ' "));
}

void add_direct_names(const Tokens& tokens, Words& names) {
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    if (is_direct_name(tokens, at)) names.insert(folded(tokens[at].text));
  }
}

void add_prefixes(const Tokens& tokens, Words& names) {
  for (std::size_t at = 0; at + 1 < tokens.size(); ++at) {
    if (tokens[at + 1].text == ".") names.insert(folded(tokens[at].text));
  }
}

void add_declared_names(const Tokens& tokens, Words& names) {
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    if (!is_direct_name(tokens, at)) continue;
    std::size_t after_list = at + 1;
    while (after_list < tokens.size() && tokens[after_list].text == ",") after_list += 2;
    if ((after_list < tokens.size() && tokens[after_list].text == ":") ||
        (at > 0 && tokens[at - 1].is_one_of(" function procedure package type subtype for "))) {
      names.insert(folded(tokens[at].text));
    }
  }
}

}  // namespace tenon::ada
