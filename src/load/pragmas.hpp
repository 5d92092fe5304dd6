#pragma once

#include "load/front_end.hpp"

namespace tenon::load {

/// What a file of the Basis declares about itself, in lines such as `(*@ unchecked *)` at its top.
struct Pragmas {
  /// `unchecked`: a program that uses this module may index out of bounds.
  bool unchecked = false;
  /// `narrow int 9` or `narrow word 9`
  std::optional<elaborate::NarrowType> narrow{};
  /// `family PrimIntNN 8`: another target's text for this template is in the file `PrimIntNN.tmpl`,
  /// with 8 in the place of `NN`. Both are empty without it.
  std::string family{};
  std::string width{};
};

/// Reports a pragma that is none of these, and then throws `Abandoned`.
Pragmas read_pragmas(FileId file, const FrontEnd& front_end);

}  // namespace tenon::load
