#include "c/macros/template_code.hpp"

#include <algorithm>

#include "c/macros/substitute.hpp"
#include "c/tree/literal.hpp"
#include "core/crossing_facts.hpp"

namespace tenon::c {
namespace {

/// The end of the declaration, function or directive that starts at `start`.
std::size_t end_of_declaration(const MacroTokens& tokens, std::size_t start) {
  const bool is_directive = tokens[start].is("#");
  for (std::size_t at = start; at < tokens.size(); ++at) {
    if (is_directive) {
      const std::size_t line_break = tokens[at].space.rfind('\n');
      const bool is_escaped = tokens[at].space.find("\\\n") != std::string::npos;
      if (at > start && line_break != std::string::npos && !is_escaped) return at;
    } else if (tokens[at].is(";") || tokens[at].kind == Token::Kind::comment) {
      if (tokens[at].is(";") || at == start) return at + 1;
    } else if (tokens[at].is("{")) {
      const bool is_body = at > start && tokens[at - 1].is(")");
      at = closing_bracket(tokens, at);
      if (is_body) return std::min(at + 1, tokens.size());
    }
  }
  return tokens.size();
}

bool defines_type(const MacroTokens& declaration) {
  const std::size_t size = declaration.size();
  const bool is_tagged = is_among(declaration[0].text, " struct union enum ") && size >= 3 &&
                         (size == 3 || declaration[size - 2].is("}"));
  return is_tagged || declaration[0].is("typedef");
}

void print_declaration(const MacroTokens& declaration, Printer& printer) {
  for (const VerbatimLine& line : substitute(declaration, {}).lines)
    printer.line(line.text, line.origin);
}

/// Both parts keep the directives, which may be conditions on either.
void print_part(const MacroTokens& tokens, CodePart part, Printer& printer) {
  for (std::size_t start = 0; start < tokens.size();) {
    const std::size_t end = end_of_declaration(tokens, start);
    const MacroTokens declaration(tokens.begin() + std::ptrdiff_t(start),
                                  tokens.begin() + std::ptrdiff_t(end));
    if (declaration[0].is("#") || defines_type(declaration) == (part == CodePart::types)) {
      print_declaration(declaration, printer);
    }
    start = end;
  }
}

}  // namespace

void print_includes(const CEmission& context, const core::Template& origin, Printer& printer) {
  for (const core::Text& code : origin.preamble) {
    if (!is_feature_macro(code.text)) printer.raw(code.text);
  }
  for (const core::Text& header : origin.headers) {
    const std::string directive = include_directive(include_target(header.text));
    if (printer.text().find(directive) != std::string::npos) continue;
    for (const std::string_view line : lines_of(directive))
      printer.line(line, context.origin(header));
  }
}

void print_code(const CEmission& context, const core::Template& origin, CodePart part,
                Printer& printer) {
  for (core::Text code : origin.code) {
    if (is_feature_macro(code.text)) continue;
    // All of a check must be on the line that is marked as the clause's.
    if (core::is_agreement(code) && context.origin(code)) std::erase(code.text, '\n');
    const MacroTokens tokens = context.tokenise(code);
    if (part != CodePart::all) {
      print_part(tokens, part, printer);
    } else if (!tokens.empty()) {
      print_declaration(tokens, printer);
    }
  }
}

}  // namespace tenon::c
