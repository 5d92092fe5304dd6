#pragma once

#include "ada/program/ada_emission.hpp"
#include "ada/text/printer.hpp"

namespace tenon::ada {

/// Writes every function's body, and declares first those that are called before it.
void print_functions(AdaEmission& context, Printer& printer);

}  // namespace tenon::ada
