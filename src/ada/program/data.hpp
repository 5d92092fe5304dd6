#pragma once

#include "ada/program/ada_emission.hpp"
#include "ada/text/printer.hpp"

namespace tenon::ada {

/// Declares the strings, the globals and the constant records.
void print_data(AdaEmission& context, Printer& printer);

/// An array cannot mention itself, so each list among the constants is linked by a statement.
void print_links(const AdaEmission& context, Printer& printer);

/// Declares the variables that `Demands::zeroes` calls for.
void print_zeroes(const AdaEmission& context, Printer& printer);

}  // namespace tenon::ada
