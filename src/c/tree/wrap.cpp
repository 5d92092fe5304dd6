#include "c/tree/wrap.hpp"

#include "c/tree/token.hpp"

namespace tenon::c {
namespace {

using backend::Gap;

int cost_between(const Token& before, const Token& after) {
  if (before.is(";") || after.is("?") || after.is(":")) return 0;
  if (before.is(",") || before.is("||") || before.is(")")) return 1;
  if (before.is("&&")) return 2;
  if (before.is("=")) return 7;
  if (before.kind == Token::Kind::punctuation) return 3;
  return before.kind == Token::Kind::literal && after.kind == Token::Kind::literal ? 1 : 40;
}

std::vector<Gap> gaps_in(std::string_view line) {
  const std::vector<Token> tokens = tokenise(line);
  std::vector<Gap> gaps;
  int depth = 0;
  for (std::size_t position = 0; position + 1 < tokens.size(); ++position) {
    const Token& before = tokens[position];
    const Token& after = tokens[position + 1];
    depth += nesting_change(before.text);
    const auto offset = static_cast<std::size_t>(after.text.data() - line.data()) - 1;
    if (line[offset] != ' ' || after.is("{")) continue;
    const bool precedes_operator = after.kind == Token::Kind::punctuation && before.is(")") &&
                                   !after.is("?") && !after.is(":");
    gaps.push_back({offset, 4 * depth + (precedes_operator ? 40 : cost_between(before, after))});
  }
  return gaps;
}

}  // namespace

std::vector<std::string> wrap(std::string_view line, std::size_t indent) {
  const bool must_stay = line.starts_with('#') || line.ends_with('\\');
  if (indent + line.size() <= line_width || must_stay) {
    return {std::string(line.empty() ? 0 : indent, ' ').append(line)};
  }
  return backend::break_line(line, gaps_in(line), indent, 4);
}

}  // namespace tenon::c
