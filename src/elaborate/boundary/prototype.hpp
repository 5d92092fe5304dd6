#pragma once

#include <optional>

#include "elaborate/elaboration.hpp"

/// Reads as much of C's declarations as their spelling shows. The C compiler checks the rest.
namespace tenon::elaborate {

/// Takes `int f(void *x)` apart, and `int (void *x)` and `int (*)(void *x)` alike. Reports text of
/// another form.
std::optional<core::Prototype> read_prototype(Elaboration& context, const syntax::Literal& text);

/// The name and the type in `const char *const version`.
core::PrototypeParameter read_declaration(std::string_view text);

/// A type without a name.
core::SpelledType read_spelling(std::string_view text);

/// Gives each name of a parameter in `text` its backquotes, and `return` its own.
std::string with_holes(std::string_view text, const core::Prototype& prototype);

/// Puts the names of the parameters in the place of their holes.
std::string without_holes(std::string_view text, const core::Prototype& prototype);

/// The identifiers in C text.
std::vector<std::string> identifiers_in(std::string_view text);

}  // namespace tenon::elaborate
