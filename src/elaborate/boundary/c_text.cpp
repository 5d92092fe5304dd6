#include "elaborate/boundary/c_text.hpp"

#include <algorithm>
#include <cctype>

namespace tenon::elaborate {
namespace {

std::size_t end_of_token(std::string_view text, std::size_t start) {
  const char first = text[start];
  std::size_t end = start + 1;
  if (is_word_letter(first)) {
    while (end < text.size() && is_word_letter(text[end])) ++end;
  } else if (first == '`' || first == '"' || first == '\'') {
    while (end < text.size() && text[end] != first) end += text[end] == '\\' ? 2 : 1;
    ++end;
  } else if (text.substr(start).starts_with("/*")) {
    end = std::min(text.find("*/", start + 2), text.size()) + 2;
  } else if (text.substr(start).starts_with("//")) {
    end = text.find('\n', start);
  } else if (text.substr(start).starts_with("...")) {
    end += 2;
  } else if (text.substr(start).starts_with("->")) {
    ++end;
  }
  return std::min(end, text.size());
}

bool is_left_open(const std::string& token) {
  if (token.starts_with("/*")) return token.size() < 4 || !token.ends_with("*/");
  const bool is_quoted = token[0] == '`' || token[0] == '"' || token[0] == '\'';
  return is_quoted && (token.size() < 2 || token.back() != token[0]);
}

bool has_matching_brackets(CTokenSpan tokens) {
  constexpr std::string_view openers = "([{";
  constexpr std::string_view closers = ")]}";
  std::string awaited;
  for (const std::string& token : tokens) {
    if (const std::size_t kind = openers.find(token[0]); kind != std::string_view::npos) {
      awaited += closers[kind];
    } else if (closers.find(token[0]) != std::string_view::npos) {
      if (!awaited.ends_with(token[0])) return false;
      awaited.pop_back();
    }
  }
  return awaited.empty();
}

const char* flaw_in_c_text(const std::string& text, CTextKind kind) {
  if (std::ranges::any_of(split_tokens(text), is_left_open)) {
    return "a quote or a comment in this C text is never closed";
  }
  const CTokens tokens = code_tokens(text);
  if (!has_matching_brackets(tokens)) return "the brackets of this C text do not match";
  if (kind == CTextKind::statements) return nullptr;
  if (tokens.empty()) return "this C text is empty";
  if (position_in(tokens, ";") < tokens.size()) return "this C text cannot have a `;`";
  if (is_one_of(tokens.back(), {"struct", "union", "enum"})) return "this C type lacks its name";
  const bool has_stray_hole = kind == CTextKind::phrase && text.find('`') != std::string::npos;
  return has_stray_hole ? "this C text cannot have a hole" : nullptr;
}

}  // namespace

bool is_word_letter(char letter) {
  return std::isalnum(static_cast<unsigned char>(letter)) != 0 || letter == '_';
}

bool is_identifier(const std::string& token) {
  return is_word_letter(token[0]) && std::isdigit(static_cast<unsigned char>(token[0])) == 0;
}

bool is_hole(const std::string& token) {
  return token.size() > 2 && token.front() == '`' && token.back() == '`';
}

bool is_blank(const std::string& token) {
  return std::isspace(static_cast<unsigned char>(token[0])) != 0 || token.starts_with("/*") ||
         token.starts_with("//");
}

bool is_one_of(const std::string& token, std::initializer_list<std::string_view> words) {
  return std::ranges::find(words, token) != words.end();
}

CTokens split_tokens(std::string_view text) {
  CTokens tokens;
  for (std::size_t start = 0; start < text.size(); start += tokens.back().size()) {
    tokens.emplace_back(text.substr(start, end_of_token(text, start) - start));
  }
  return tokens;
}

CTokens code_tokens(std::string_view text) {
  CTokens tokens = split_tokens(text);
  std::erase_if(tokens, is_blank);
  return tokens;
}

std::string spell(CTokenSpan tokens) {
  std::string text;
  for (const std::string& token : tokens) {
    const bool follows_word = !text.empty() && is_word_letter(text.back());
    const bool wants_space = is_word_letter(token[0]) || token == "*" || token == "(";
    if ((follows_word && wants_space) || text.ends_with(',')) text += ' ';
    text += token;
  }
  return text;
}

int depth_change(const std::string& token) {
  if (token == "(" || token == "[") return 1;
  return token == ")" || token == "]" ? -1 : 0;
}

std::size_t closer_of(CTokenSpan tokens, std::size_t open) {
  int depth = 0;
  for (std::size_t at = open; at < tokens.size(); ++at) {
    depth += depth_change(tokens[at]);
    if (depth == 0) return at;
  }
  return tokens.size();
}

std::size_t position_in(CTokenSpan tokens, std::string_view token) {
  return static_cast<std::size_t>(std::ranges::find(tokens, token) - tokens.begin());
}

bool check_c_text(Elaboration& context, const syntax::Literal& text, CTextKind kind) {
  const char* flaw = flaw_in_c_text(text.text, kind);
  if (flaw != nullptr) context.error(text.span, flaw);
  return flaw == nullptr;
}

}  // namespace tenon::elaborate
