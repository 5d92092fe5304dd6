#pragma once

#include "c/program/c_emission.hpp"
#include "c/tree/printer.hpp"

namespace tenon::c {

/// The string constants that have been demanded.
void print_strings(const CEmission& context, Printer& printer);

void print_globals(const CEmission& context, Printer& printer);

/// The records that are built before the program runs.
void print_statics(CEmission& context, Printer& printer);

/// What lets the other units of a split program see those records.
void print_static_declarations(const CEmission& context, Printer& printer);

}  // namespace tenon::c
