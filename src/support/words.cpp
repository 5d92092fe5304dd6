#include "support/words.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <cctype>

namespace tenon {
namespace {

/// Whether a backslash before `byte` is an escape, inside this quote or outside any.
bool can_be_escaped(char byte, char quote) {
  constexpr std::string_view special_in_double_quotes = "\"\\$`";
  return quote == 0 ||
         (quote == '"' && special_in_double_quotes.find(byte) != std::string_view::npos);
}

}  // namespace

Words split_words(std::string_view text) {
  Words words;
  bool in_word = false;
  char quote = 0;
  for (std::size_t index = 0; index < text.size(); ++index) {
    const char byte = text[index];
    if (quote == 0 && std::isspace(static_cast<unsigned char>(byte)) != 0) {
      in_word = false;
      continue;
    }
    if (!in_word) words.emplace_back();
    in_word = true;
    if (byte == quote) {
      quote = 0;
    } else if (quote == 0 && (byte == '"' || byte == '\'')) {
      quote = byte;
    } else if (byte == '\\' && index + 1 < text.size() && can_be_escaped(text[index + 1], quote)) {
      words.back() += text[++index];
    } else {
      words.back() += byte;
    }
  }
  return words;
}

std::string join_words(const Words& words, std::string_view separator) {
  return fmt::to_string(fmt::join(words, separator));
}

void append(Words& words, const Words& more, const std::string& prefix) {
  for (const std::string& word : more) words.push_back(prefix + word);
}

bool contains(const Words& words, std::string_view word) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

}  // namespace tenon
