#pragma once

#include <string>

#include "backend/output.hpp"
#include "support/diagnostic.hpp"

namespace tenon::mil {
struct Program;
}

namespace tenon::ada {

class Macros;

struct Options {
  /// The stem of the program's file. Made into an identifier, it also names the units.
  std::string name;
};

/// Writes a program as Ada 2012, without the support code that its with-clauses name. The first
/// file is an executable's main procedure, or the body of a component's package. `macros` is the
/// reader with which the program was lowered.
///
/// What Ada cannot express is reported to `diagnostics`, and then there are no files.
backend::Output emit(const mil::Program& program, Macros& macros, const Sources& sources,
                     const Options& options, Diagnostics& diagnostics);

}  // namespace tenon::ada
