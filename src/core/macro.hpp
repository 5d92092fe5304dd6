#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace tenon::core {

/// A stretch of a template's text: target code, or a hole between backquotes.
struct MacroPiece {
  enum class Kind {
    text,      // copied as it stands; two backquotes in a row give one
    value,     // `x`: a parameter or a result, `self` in a finaliser, `data` in a callback
    length,    // `x.length`
    data,      // `f.data`
    release,   // `f.release`
    raise,     // `raise NAME`; any argument is in the text that follows
    unclosed,  // a backquote without a partner, which elaboration refuses
  };

  Kind kind = Kind::text;
  /// The target code, or the name in the hole.
  std::string text{};
  /// Where the piece lies in the macro, with its backquotes.
  std::size_t begin = 0;
  std::size_t end = 0;
};

/// No two pieces of text are neighbours, and none is empty.
std::vector<MacroPiece> split_macro(std::string_view macro);

bool has_hole(std::string_view macro, MacroPiece::Kind kind, std::string_view name);

}  // namespace tenon::core
