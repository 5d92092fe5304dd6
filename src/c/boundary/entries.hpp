#pragma once

#include "c/program/c_emission.hpp"
#include "c/tree/printer.hpp"

/// What a component defines in order to implement a header of the user's.
namespace tenon::c {

/// The functions, with the header's own prototypes.
std::vector<Function> write_header_functions(CEmission& context);

/// The variables, and the prototypes of the `static` functions. The clause's `code` may name them.
void print_header_definitions(const CEmission& context, Printer& printer);

}  // namespace tenon::c
