#pragma once

#include "ada/program/ada_emission.hpp"
#include "ada/text/printer.hpp"
#include "support/diagnostic.hpp"

/// The subprograms by which Ada calls ML closures. A callback's signature is a profile, such as
/// "function (`a`, `b` : Integer) return Boolean", and may end in aspects.
namespace tenon::ada {

/// Reports each signature that is no profile.
void check_signatures(const AdaEmission& context, Diagnostics& diagnostics);

/// Writes what must precede the program's functions to `declarations`, and the rest to `bodies`.
void print_trampolines(AdaEmission& context, Printer& declarations, Printer& bodies);

}  // namespace tenon::ada
