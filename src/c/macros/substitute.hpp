#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>

#include "c/macros/macro.hpp"

namespace tenon::c {

/// What to put in a macro's holes.
struct Bindings {
  /// By a hole's spelling. A word may be replaced in the same way.
  std::map<std::string, Expression, std::less<>> values{};
  /// The statements for a `raise` hole, given its spelling and its argument.
  std::function<Block(const std::string&, std::optional<Expression>)> raise{};
};

Expression substitute(const Expression& pattern, const Bindings& bindings);
Block substitute(const Block& pattern, const Bindings& bindings);

/// For a macro that has no tree: its own lines, with parentheses around a value wherever it could
/// bind to its neighbours.
Verbatim substitute(const MacroTokens& tokens, const Bindings& bindings);

/// The same on one line.
std::string substitute_inline(const MacroTokens& tokens, const Bindings& bindings);

}  // namespace tenon::c
