#pragma once

#include "ada/program/ada_emission.hpp"
#include "ada/text/printer.hpp"

namespace tenon::ada {

/// Declares the enumerations and records that the export clause names or reaches.
void declare_public_types(const AdaEmission& context, Printer& printer);

/// Declares the exports with the records that they return, and the component's own subprograms.
void declare_exports(const AdaEmission& context, Printer& printer);

/// Writes their bodies.
void print_exports(AdaEmission& context, Printer& printer);

}  // namespace tenon::ada
