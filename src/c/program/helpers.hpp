#pragma once

#include "c/program/c_emission.hpp"
#include "c/tree/printer.hpp"

namespace tenon::c {

// These write what `CEmission::demands` holds, and so run after all that may add to it.

/// The functions that hold the text of a user's template: finalisers and outlined macros.
void print_template_helpers(CEmission& context, Printer& printer);

/// Zeroes and makers.
void print_type_helpers(CEmission& context, Printer& printer);

}  // namespace tenon::c
