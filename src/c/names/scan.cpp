#include "c/names/scan.hpp"

#include <algorithm>
#include <span>

#include "c/tree/token.hpp"

namespace tenon::c {
namespace {

using Tokens = std::span<const Token>;

const char* end_of(const Token& token) {
  return token.text.data() + token.text.size();
}

MacroDefinition macro_from(Tokens line) {
  MacroDefinition macro{line[0].text};
  macro.has_parameters =
      line.size() > 1 && line[1].is("(") && line[1].text.data() == end_of(line[0]);
  std::vector<std::string_view> parameters;
  bool in_parameters = macro.has_parameters;
  for (const Token& token : line.subspan(1)) {
    if (token.is(")")) in_parameters = false;
    if (token.kind != Token::Kind::word) continue;
    if (in_parameters) parameters.push_back(token.text);
    if (std::find(parameters.begin(), parameters.end(), token.text) == parameters.end()) {
      macro.words.push_back(token.text);
    }
  }
  return macro;
}

void scan_directive(Tokens line, Scan& scan) {
  if (line.size() < 3) return;
  if (line[1].is("define")) scan.macros.push_back(macro_from(line.subspan(2)));
  if (line[1].is("include")) scan.includes.emplace_back(line[2].text.data(), end_of(line.back()));
}

/// Whether the word at `at`, outside all brackets, is the one that a declaration introduces.
bool is_declared(Tokens code, std::size_t at) {
  if (at + 1 == code.size() || (at > 0 && code[at - 1].is("="))) return false;
  if (code[at + 1].is("(")) return at + 2 == code.size() || !code[at + 2].is("*");
  return is_among(code[at + 1].text, " ; = [ , { ") || code[at + 1].text.starts_with("__");
}

/// Whether the word at `at` is the name in `(*name)(`.
bool names_function_pointer(Tokens code, std::size_t at) {
  return at + 2 < code.size() && code[at + 1].is(")") && code[at + 2].is("(");
}

void scan_code(Tokens code, Scan& scan) {
  int depth = 0;
  int enumeration_depth = -1;
  for (std::size_t at = 0; at < code.size(); ++at) {
    const Token& token = code[at];
    const auto follows = [&](std::size_t distance, std::string_view text) {
      return at >= distance && code[at - distance].is(text);
    };
    if (token.is("{") && follows(1, "\"C\"")) continue;
    if (token.is("{") && (follows(1, "enum") || follows(2, "enum"))) enumeration_depth = depth + 1;
    depth = std::max(0, depth + nesting_change(token.text));
    if (depth < enumeration_depth) enumeration_depth = -1;
    if (token.kind != Token::Kind::word) continue;
    const bool is_enumerator = depth == enumeration_depth && (follows(1, "{") || follows(1, ","));
    if (is_enumerator || (depth == 0 && is_declared(code, at)) ||
        (depth == 1 && names_function_pointer(code, at))) {
      scan.names.push_back(token.text);
    }
  }
}

}  // namespace

Scan scan_declarations(std::string_view text) {
  Scan scan;
  std::vector<Token> code;
  std::vector<Token> directive;
  for (const Token& token : tokenise(text)) {
    if (token.starts_line && !directive.empty()) {
      scan_directive(directive, scan);
      directive.clear();
    }
    if (token.kind == Token::Kind::comment) continue;
    const bool in_directive = !directive.empty() || (token.starts_line && token.is("#"));
    (in_directive ? directive : code).push_back(token);
  }
  scan_directive(directive, scan);
  scan_code(code, scan);
  return scan;
}

}  // namespace tenon::c
