#include "ada/text/printer.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "ada/text/token.hpp"

namespace tenon::ada {
namespace {

int cost_of_break(const Token& before, const Token& after) {
  constexpr int last_resort = 40;
  if (before.is_one_of(" and or return if elsif while case when new : ")) return last_resort;
  if (before.is_one_of(" ; , | ") || after.is_one_of(" with else elsif or ")) return 1;
  if (after.is_one_of(" and & return ")) return 2;
  if (after.text == "(") return before.is_one_of(" := is ") ? 3 : 7;
  if (before.is_one_of(" := is ")) return 6;
  if (after.is_one_of(" = /= < <= > >= + - * / mod rem xor .. ")) return 4;
  return before.is_one_of(" => then ") ? 8 : last_resort;
}

std::vector<backend::Gap> gaps_in(std::string_view line) {
  const Tokens tokens = tokenise(line);
  std::vector<backend::Gap> gaps;
  std::size_t offset = 0;
  int depth = 0;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    offset += tokens[at].space.size();
    if (at > 0 && !tokens[at].space.empty()) {
      gaps.push_back({offset - 1, 4 * depth + cost_of_break(tokens[at - 1], tokens[at])});
    }
    offset += tokens[at].text.size();
    depth += nesting_change(tokens[at]);
  }
  return gaps;
}

}  // namespace

void Printer::add(std::string_view line) {
  if (std::exchange(wants_gap_, false)) text_ += '\n';
  text_.append(line) += '\n';
}

void Printer::wrap(std::string_view text, std::size_t continuation) {
  const std::size_t indent = depth_ * indent_width;
  const bool fits = indent + text.size() <= backend::line_width;
  const std::vector<backend::Gap> gaps = fits ? std::vector<backend::Gap>() : gaps_in(text);
  for (const std::string& part : backend::break_line(text, gaps, indent, continuation)) add(part);
}

void Printer::line(std::string_view text) {
  wrap(text, 2);
  part_is_empty_ = false;
}

void Printer::open(std::string_view text) {
  wrap(text, 2 * indent_width);
  ++depth_;
  part_is_empty_ = true;
}

void Printer::next(std::string_view text) {
  close();
  open(text);
}

void Printer::begin() {
  part_is_empty_ = false;
  next("begin");
}

void Printer::close(std::string_view text) {
  if (part_is_empty_) line("null;");
  if (depth_ > 0) --depth_;
  if (!text.empty()) line(text);
}

void Printer::label(std::string_view name) {
  wrap("<<" + std::string(name) + ">>", 0);
}

void Printer::comment(std::string_view text) {
  if (text.empty()) return;
  std::string safe;
  std::vector<backend::Gap> gaps;
  for (const char byte : text) {
    if (byte == ' ') gaps.push_back({safe.size(), 0});
    safe += byte >= ' ' && byte <= '~' ? byte : '?';
  }
  const std::string start = std::string(depth_ * indent_width, ' ') + "--  ";
  for (const std::string& part : backend::break_line(safe, gaps, start.size(), 0)) {
    add(start + part.substr(start.size()));
  }
}

void Printer::verbatim(std::string_view text) {
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find('\n'));
    add(std::string(line.empty() ? 0 : depth_ * indent_width, ' ').append(line));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    part_is_empty_ = false;
  }
}

void Printer::append(const Printer& other) {
  if (other.text_.empty()) return;
  add(std::string_view(other.text_).substr(0, other.text_.size() - 1));
  part_is_empty_ = false;
}

}  // namespace tenon::ada
