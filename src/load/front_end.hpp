#pragma once

#include "elaborate/elaborator.hpp"
#include "support/file_system.hpp"

namespace tenon::load {

/// What the loaders of the Basis and of the user's files work on.
struct FrontEnd {
  const FileSystem& files;
  Sources& sources;
  Diagnostics& diagnostics;
  syntax::Ast& ast;
  elaborate::Elaborator& elaborator;
};

}  // namespace tenon::load
