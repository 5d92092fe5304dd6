#pragma once

#include "support/words.hpp"

/// Lays out ML text in lines of at most 100 columns. `indent` is for each line after the first.
namespace tenon::bind::stub {

/// `head`, the parts with `separator` between them, and `tail`.
std::string filled(const std::string& head, const Words& parts, const std::string& separator,
                   const std::string& tail, std::size_t indent);

/// The two with a blank between them, or on separate lines.
std::string continued(const std::string& first, const std::string& second, std::size_t indent);

/// An ML string for a piece of C, broken after its commas and line breaks.
std::string quoted_c(const std::string& text, std::size_t indent = 0);

/// An ML comment on lines of its own, each after `indent` blanks. Empty for no text.
std::string comment_lines(const std::string& text, std::size_t indent);

/// A line with its comment beside it, or else above it.
std::string commented(const std::string& line, const std::string& comment, std::size_t indent);

/// One of the constructors or fields of a type.
struct Part {
  std::string text;
  std::string comment{};
};

/// `datatype t = A | B`, where `head` is `datatype t`.
std::string datatype_text(const std::string& head, const std::vector<Part>& constructors);
/// `type t = {a : int}`, where `head` is `type t =`.
std::string record_text(const std::string& head, const std::vector<Part>& fields);

std::string ml_integer(long long value);

}  // namespace tenon::bind::stub
