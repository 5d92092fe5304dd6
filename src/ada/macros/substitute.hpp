#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>

#include "ada/text/phrase.hpp"
#include "ada/text/printer.hpp"
#include "ada/text/token.hpp"

/// Filling the holes of a template's text, and laying it out.
namespace tenon::ada {

struct Binding {
  Phrase value{};
  /// By which to qualify the value where the text needs a name.
  std::string type{};
};

struct Bindings {
  /// By the spelling of a hole, or by a folded direct name that is to be replaced.
  std::map<std::string, Binding> values{};
  /// Writes the statements for a `raise` hole, given its spelling and its argument.
  std::function<void(const std::string&, const std::optional<Phrase>&)> raise{};
};

/// The tokens from `begin` up to `end` on one line, with parentheses only where they are needed.
Phrase substitute(const Tokens& tokens, std::size_t begin, std::size_t end,
                  const Bindings& bindings);

/// Simple statements and `if` statements get a line each. Other text keeps its own lines.
void print_statements(const Tokens& tokens, const Bindings& bindings, Printer& printer);

/// For a relation with `<`, `<=`, `>` or `>=`, the one that holds where it does not.
std::optional<Phrase> opposite_ordering(const Phrase& relation);

}  // namespace tenon::ada
