#include "bind/stub/layout.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <cstdint>
#include <utility>

namespace tenon::bind::stub {
namespace {

constexpr std::size_t page_width = 100;

std::size_t last_line_width(const std::string& text) {
  return text.size() - (text.rfind('\n') + 1);
}

std::string new_line(std::size_t indent) {
  return '\n' + std::string(indent, ' ');
}

Words split_after(const std::string& text, std::string_view ending) {
  Words pieces(1);
  for (const char letter : text) {
    if (pieces.back().ends_with(ending)) pieces.emplace_back();
    pieces.back() += letter;
  }
  return pieces;
}

std::string escaped_for_ml(const std::string& text) {
  std::string escaped;
  for (const char letter : text) {
    const auto code = static_cast<unsigned char>(letter);
    if (letter == '"' || letter == '\\' || letter == '\n') {
      escaped += {'\\', letter == '\n' ? 'n' : letter};
    } else {
      escaped += std::isprint(code) != 0 ? std::string(1, letter) : fmt::format("\\{:03}", code);
    }
  }
  return escaped;
}

/// Text that neither opens nor closes a comment.
std::string harmless(const std::string& text) {
  std::string safe;
  for (const char letter : text) {
    if ((letter == '*' && safe.ends_with('(')) || (letter == ')' && safe.ends_with('*')))
      safe += ' ';
    safe += std::iscntrl(static_cast<unsigned char>(letter)) != 0 ? ' ' : letter;
  }
  safe.erase(safe.find_last_not_of(' ') + 1);
  return safe;
}

bool fits_one_line(const std::string& text) {
  return text.size() <= page_width && text.find('\n') == std::string::npos;
}

/// One part to a line, each after its lead.
std::string stacked(const std::string& head, const std::vector<Part>& parts, const Words& leads,
                    const Words& ends) {
  std::string text = head;
  for (std::size_t index = 0; index < parts.size(); ++index) {
    const std::string line = leads[index > 0] + parts[index].text + ends[index + 1 == parts.size()];
    text += '\n' + commented(line, parts[index].comment, leads.front().size());
  }
  return text;
}

std::string side_by_side(const std::vector<Part>& parts, const std::string& separator) {
  Words texts;
  for (const Part& part : parts) texts.push_back(part.text + (part.comment.empty() ? "" : "\n"));
  return join_words(texts, separator);
}

}  // namespace

std::string filled(const std::string& head, const Words& parts, const std::string& separator,
                   const std::string& tail, std::size_t indent) {
  std::string text = head;
  for (std::size_t index = 0; index < parts.size(); ++index) {
    const std::string piece = parts[index] + (index + 1 < parts.size() ? separator : tail);
    text = index == 0 ? text + piece : continued(text, piece, indent);
  }
  return parts.empty() ? text + tail : text;
}

std::string continued(const std::string& first, const std::string& second, std::size_t indent) {
  if (second.empty()) return first;
  const bool fits = last_line_width(first) + 1 + second.size() <= page_width &&
                    second.find('\n') == std::string::npos;
  return first + (fits ? " " : new_line(indent)) + second;
}

std::string quoted_c(const std::string& text, std::size_t indent) {
  std::string quoted = "\"";
  std::size_t width = indent + 1;
  for (const std::string& line : split_after(text, "\n")) {
    for (const std::string& piece : split_after(line, ", ")) {
      const std::string escaped = escaped_for_ml(piece);
      const bool is_full = width > indent + 1 && width + escaped.size() >= page_width;
      if (is_full || quoted.ends_with("\\n")) {
        quoted += '\\' + new_line(indent) + '\\';
        width = indent + 1;
      }
      quoted += escaped;
      width += escaped.size();
    }
  }
  return quoted + '"';
}

std::string comment_lines(const std::string& text, std::size_t indent) {
  if (text.empty()) return "";
  std::string comment = std::string(indent, ' ') + "(*";
  bool is_first = true;
  for (const std::string& line : split_after(text, "\n")) {
    Words words = split_after(harmless(line), " ");
    for (std::string& word : words) word = harmless(word);
    std::erase(words, "");
    if (!is_first) comment += words.empty() ? "\n" : new_line(indent + 2);
    for (const std::string& word : words) comment = continued(comment, word, indent + 3);
    is_first = false;
  }
  return continued(comment, "*)", indent + 1) + '\n';
}

std::string commented(const std::string& line, const std::string& comment, std::size_t indent) {
  if (comment.empty()) return line;
  std::string beside = line + comment_lines(comment, 2);
  beside.pop_back();
  return fits_one_line(beside) ? beside : comment_lines(comment, indent) + line;
}

std::string datatype_text(const std::string& head, const std::vector<Part>& constructors) {
  const std::string line = head + " = " + side_by_side(constructors, " | ");
  return fits_one_line(line) ? line
                             : stacked(head + " =", constructors, {"    ", "  | "}, {"", ""});
}

std::string record_text(const std::string& head, const std::vector<Part>& fields) {
  const std::string line = head + " {" + side_by_side(fields, ", ") + '}';
  return fits_one_line(line) ? line : stacked(head, fields, {"  {", "   "}, {",", "}"});
}

std::string ml_integer(long long value) {
  std::string text = std::to_string(value);
  std::ranges::replace(text, '-', '~');
  // The default `int` may have 32 bits.
  return std::in_range<std::int32_t>(value) ? text : text + " : Int64.int";
}

}  // namespace tenon::bind::stub
