#pragma once

#include <optional>
#include <string>
#include <vector>

#include "backend/holes.hpp"
#include "c/tree/token.hpp"
#include "c/tree/tree.hpp"
#include "core/template.hpp"

namespace tenon::c {

struct MacroToken {
  Token::Kind kind;
  /// A hole is spelt "`x`", "`x.length`", "`f.data`" or "`raise NAME`".
  std::string text;
  /// The white space before it.
  std::string space{};
  Origin origin{};

  bool is(std::string_view spelling) const { return text == spelling; }
  bool is_raise() const { return kind == Token::Kind::hole && text.starts_with("`raise "); }
};

using MacroTokens = std::vector<MacroToken>;

using backend::hole;

/// The origin of each byte of a template's string, and one more, found from its literal.
std::vector<Origin> origins_of(const core::Text& text, const Sources& sources);

/// `origins` may be empty.
MacroTokens tokenise_macro(std::string_view text, const std::vector<Origin>& origins = {});

/// The position of the bracket that closes the one at `open`, or the number of tokens.
std::size_t closing_bracket(const MacroTokens& tokens, std::size_t open);

// Most macros are simple enough to become trees, in which each hole is an atom. The parsers give
// up on the others: declarations, loops, comments, and casts that they cannot tell from operands.

std::optional<Expression> parse_expression(const MacroTokens& tokens);
std::optional<Block> parse_statements(const MacroTokens& tokens);

}  // namespace tenon::c
