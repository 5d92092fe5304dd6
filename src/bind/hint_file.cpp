#include "bind/hint_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <regex>

#include "bind/c_text.hpp"
#include "bind/header.hpp"
#include "support/encoding.hpp"
#include "support/read_file.hpp"

namespace tenon::bind {
namespace {

/// A stretch of the file.
struct Range {
  std::size_t begin;
  std::size_t end;
};

class HintParser {
 public:
  HintParser(std::string path, std::string text, HintFile& into)
      : path_(std::move(path)), source_(std::move(text)), text_(source_), file_(into) {}

  void parse() {
    for (const Range written : entries()) {
      const Range entry = trimmed(written);
      if (entry.begin == entry.end) continue;
      check_brackets(entry);
      const std::string_view keyword = "declare ";
      if (text_of(entry).starts_with(keyword)) {
        parse_prototype(trimmed({entry.begin + keyword.size(), entry.end}));
      } else {
        parse_rule(entry);
      }
    }
  }

 private:
  /// An indented line continues the one before. Comments and line breaks become spaces.
  std::vector<Range> entries() {
    const std::string_view byte_order_mark = "\xEF\xBB\xBF";
    const std::size_t first = text_.starts_with(byte_order_mark) ? byte_order_mark.size() : 0;
    std::vector<Range> found{{first, first}};
    bool in_comment = false;
    for (std::size_t at = first; at < text_.size(); ++at) {
      const char c = source_[at];
      const bool is_blank = std::isspace(static_cast<unsigned char>(c)) != 0;
      in_comment = c == '#' || (in_comment && c != '\n');
      if (in_comment || is_blank) {
        text_[at] = ' ';
        continue;
      }
      if (at > 0 && source_[at - 1] == '\n') found.push_back({at, at});
      if (c == '\0' || c == '`') fail(at, "this character has no meaning in a hint");
      const std::size_t end = end_of_token(source_, at);
      if (end > source_.find('\n', at) || end > text_.size()) fail(at, "this quote is not closed");
      found.back().end = end;
      at = end - 1;
    }
    return found;
  }

  void check_brackets(Range range) const {
    std::vector<std::size_t> open;
    for (std::size_t at = range.begin; at < range.end; at = end_of_token(text_, at)) {
      const char c = text_[at];
      if (c == '(' || c == '[') open.push_back(at);
      if (c == '{' || c == '}' || c == ';') fail(at, fmt::format("a hint cannot hold `{}`", c));
      if (c != ')' && c != ']') continue;
      if (open.empty()) fail(at, "this bracket closes nothing");
      open.pop_back();
    }
    if (!open.empty()) fail(open.back(), "this bracket is not closed");
  }

  void parse_prototype(Range range) {
    const std::size_t equals = find_outside_brackets(range, '=');
    const std::string heading = text_of(trimmed({range.begin, equals}));
    const std::string body = text_of(trimmed({std::min(equals + 1, range.end), range.end}));
    if (equals < range.end && body.empty()) fail(equals, "expected a C expression after `=`");
    static const std::regex function_name(R"([ *]([A-Za-z_]\w*) *\( *[^ *])");
    std::smatch match;
    if (!std::regex_search(heading, match, function_name)) {
      fail(range.begin, "expected a C prototype, such as `int f(int x)`");
    }
    const std::string name = match[1];
    if (std::ranges::count(file_.prototypes, name, &Prototype::name) > 0) {
      fail(range.begin, fmt::format("`{}` is declared twice", name));
    }
    file_.prototypes.push_back({location_of(range.begin),
                                {heading.cbegin(), match[1].first},
                                name,
                                {match[1].second, heading.cend()},
                                body});
  }

  void parse_rule(Range range) {
    const std::size_t colon = find_outside_brackets(range, ':');
    if (colon == range.end) {
      fail(range.begin, "expected `FUNCTION.PARAMETER: HINT` or `declare PROTOTYPE`");
    }
    Rule rule;
    for (const Range subject : items({range.begin, colon}, "a name")) {
      rule.subjects.push_back({location_of(subject.begin), text_of(subject)});
    }
    for (const Range hint : items({colon + 1, range.end}, "a hint")) {
      const std::size_t end = end_of_token(text_, hint.begin);
      rule.hints.push_back(
          {location_of(hint.begin), text_of({hint.begin, end}), text_of(trimmed({end, hint.end}))});
    }
    file_.rules.push_back(std::move(rule));
  }

  /// What the commas separate.
  std::vector<Range> items(Range range, const std::string& expected) const {
    std::vector<Range> found;
    while (range.begin <= range.end) {
      const std::size_t comma = find_outside_brackets(range, ',');
      found.push_back(trimmed({range.begin, comma}));
      if (found.back().begin == found.back().end) fail(range.begin, "expected " + expected);
      range.begin = comma + 1;
    }
    return found;
  }

  /// Gives the range's end if there is none.
  std::size_t find_outside_brackets(Range range, char wanted) const {
    int depth = 0;
    for (std::size_t at = range.begin; at < range.end; at = end_of_token(text_, at)) {
      if (text_[at] == wanted && depth == 0) return at;
      if (text_[at] == '(' || text_[at] == '[') ++depth;
      if (text_[at] == ')' || text_[at] == ']') --depth;
    }
    return range.end;
  }

  Range trimmed(Range range) const {
    while (range.begin < range.end && text_[range.begin] == ' ') ++range.begin;
    while (range.begin < range.end && text_[range.end - 1] == ' ') --range.end;
    return range;
  }

  std::string text_of(Range range) const {
    return text_.substr(range.begin, range.end - range.begin);
  }

  Location location_of(std::size_t at) const {
    const std::string_view before = std::string_view(source_).substr(0, at);
    const std::size_t line_start = before.rfind('\n') + 1;
    return {path_, static_cast<std::size_t>(std::ranges::count(before, '\n')) + 1,
            at - line_start + 1};
  }

  [[noreturn]] void fail(std::size_t at, const std::string& message) const {
    throw HeaderError(location_of(at).error(message));
  }

  std::string path_;
  std::string source_;
  /// The source with spaces for its comments and line breaks.
  std::string text_;
  HintFile& file_;
};

}  // namespace

std::string Location::error(const std::string& text) const {
  return fmt::format("{}:{}:{}: error: {}", file, line, column, text);
}

HintFile read_hint_files(const std::vector<std::string>& paths) {
  HintFile all;
  for (const std::string& path : paths) {
    const Location start{path, 1, 1};
    const auto text = read_file(path);
    if (!text) {
      throw HeaderError(start.error(std::string("cannot read this file: ") + std::strerror(errno)));
    }
    if (is_utf16(*text)) throw HeaderError(start.error("this file is in UTF-16; save it as UTF-8"));
    HintParser(path, *text, all).parse();
  }
  return all;
}

}  // namespace tenon::bind
