#include "bind/stub/header_text.hpp"

#include <algorithm>
#include <cctype>
#include <sstream>

namespace tenon::bind::stub {
namespace {

constexpr std::string_view blanks = " \t\r\n";

bool holds_only(std::string_view text, std::string_view letters) {
  return text.find_first_not_of(letters) == std::string_view::npos;
}

Words lines_of(std::string_view text) {
  Words lines;
  std::istringstream stream{std::string(text)};
  for (std::string line; std::getline(stream, line);) lines.push_back(line);
  return lines;
}

/// A line of a comment without its delimiters, and the stars or slashes down its left side.
std::string undecorated(std::string line) {
  if (const std::size_t closer = line.rfind("*/"); closer != std::string::npos) line.resize(closer);
  const std::size_t start = line.find_first_not_of(blanks);
  if (start != std::string::npos && (line[start] == '/' || line[start] == '*')) {
    const std::size_t end = std::min(line.find_first_not_of("/*!<", start), line.size());
    const bool is_border = line[start] == '/' || end == line.size() || std::isspace(line[end]) != 0;
    if (is_border) line.erase(0, end);
  }
  line.erase(line.find_last_not_of(" \t\r*") + 1);
  line.erase(0, line.find_first_not_of(blanks));
  return holds_only(line, "-=*/#~_ ") ? "" : line;
}

}  // namespace

HeaderText::HeaderText(std::string text) : text_(std::move(text)) {
  for (std::size_t at = 0; at < text_.size();) {
    const std::size_t end = end_of_token(at);
    if (text_[at] == '/' && end > at + 1) add_comment(at, end);
    at = end;
  }
}

/// Comments that each begin a line, on adjacent lines, count as one.
void HeaderText::add_comment(std::size_t begin, std::size_t end) {
  if (!comments_.empty()) {
    Comment& last = comments_.back();
    const std::string_view gap = between(last.end, begin);
    if (holds_only(gap, blanks) && std::ranges::count(gap, '\n') == 1 &&
        holds_only(line_before(last.begin), blanks)) {
      last.end = end;
      return;
    }
  }
  comments_.push_back({begin, end});
}

/// Only comments and quotations are longer than one character.
std::size_t HeaderText::end_of_token(std::size_t start) const {
  const std::string_view rest = between(start, text_.size());
  std::size_t length = 1;
  if (rest.starts_with("/*")) {
    length = std::min(rest.find("*/", 2), rest.size()) + 2;
  } else if (rest.starts_with("//")) {
    length = rest.find('\n');
  } else if (rest.front() == '"' || rest.front() == '\'') {
    while (length < rest.size() && rest[length] != rest.front() && rest[length] != '\n') {
      length += rest[length] == '\\' ? 2 : 1;
    }
    ++length;
  }
  return start + std::min(length, rest.size());
}

std::string_view HeaderText::between(std::size_t begin, std::size_t end) const {
  return std::string_view(text_).substr(std::min(begin, text_.size()),
                                        std::max(begin, end) - begin);
}

std::string_view HeaderText::line_before(std::size_t position) const {
  const std::string_view before = between(0, position);
  return before.substr(before.rfind('\n') + 1);
}

std::size_t HeaderText::end_of_declaration(std::size_t start) const {
  while (start < text_.size() && text_[start] != ';' && text_[start] != '{') {
    start = end_of_token(start);
  }
  return start + 1;
}

bool HeaderText::has_body(std::size_t start) const {
  return between(start, end_of_declaration(start)).ends_with('{');
}

const HeaderText::Comment* HeaderText::above(std::size_t begin, long blank_lines) const {
  const std::string_view prefix = line_before(begin);
  const auto next = std::ranges::lower_bound(comments_, begin, {}, &Comment::begin);
  if (next == comments_.begin() || prefix.find_first_of(";,{(") != prefix.npos) return nullptr;
  const Comment& comment = *std::prev(next);
  if (!holds_only(line_before(comment.begin), blanks)) return nullptr;
  // The first of these is the rest of the comment's own line.
  for (const std::string& line : lines_of(between(comment.end, begin - prefix.size()))) {
    if (line.starts_with("#if")) continue;
    if (!holds_only(line, blanks) || blank_lines-- < 0) return nullptr;
  }
  return &comment;
}

const HeaderText::Comment* HeaderText::after(std::size_t end, long line_breaks) const {
  const auto next = std::ranges::lower_bound(comments_, end, {}, &Comment::begin);
  if (next == comments_.end()) return nullptr;
  const std::string_view gap = between(end, next->begin);
  const bool is_next = holds_only(gap, " \t\r\n,;") && std::ranges::count(gap, '\n') == line_breaks;
  return is_next ? &*next : nullptr;
}

bool HeaderText::closes_paragraph(const Comment& comment) const {
  const std::size_t next = std::min(text_.find_first_not_of(blanks, comment.end), text_.size());
  return std::ranges::count(between(comment.end, next), '\n') > 1;
}

std::string HeaderText::text_of(const Comment* first, const Comment* second) const {
  std::string text;
  for (const Comment* comment : {first, second}) {
    if (comment == nullptr) continue;
    for (const std::string& line : lines_of(between(comment->begin, comment->end))) {
      const std::string plain = undecorated(line);
      if (!plain.empty() || !(text.empty() || text.ends_with("\n\n"))) text += plain + '\n';
    }
  }
  text.erase(text.find_last_not_of('\n') + 1);
  return text;
}

std::string HeaderText::comment_on_part(std::size_t begin, std::size_t end) const {
  return text_of(above(begin, 0), after(end, 0));
}

std::string HeaderText::comment_on_declaration(std::size_t begin, std::size_t end) const {
  if (std::string near = comment_on_part(begin, end); !near.empty()) return near;
  const Comment* beneath = after(end, 1);
  if (beneath != nullptr && closes_paragraph(*beneath)) return text_of(beneath, nullptr);
  const Comment* apart = above(begin, 1);
  if (apart == nullptr || apart == &comments_.front()) return "";
  const std::size_t start_of_line = apart->begin - line_before(apart->begin).size();
  const bool follows_code =
      start_of_line > 0 && !holds_only(line_before(start_of_line - 1), blanks);
  return follows_code ? "" : text_of(apart, nullptr);
}

Words HeaderText::macros_tested_for_absence() const {
  Words macros;
  for (std::string line : lines_of(text_)) {
    if (line.find('#') == std::string::npos) continue;
    const auto is_punctuation = [](unsigned char c) { return std::isalnum(c) == 0 && c != '_'; };
    const bool is_negated = line.find('!') != std::string::npos;
    std::ranges::replace_if(line, is_punctuation, ' ');
    const Words words = split_words(line);
    for (std::size_t index = 1; index < words.size(); ++index) {
      const bool is_tested =
          words[index - 1] == "ifndef" || (is_negated && words[index - 1] == "defined");
      if (is_tested && !contains(macros, words[index])) macros.push_back(words[index]);
    }
  }
  return macros;
}

}  // namespace tenon::bind::stub
