#pragma once

#include "c/program/c_emission.hpp"
#include "c/tree/printer.hpp"

namespace tenon::c {

/// `NAME.h`, which a host written in C or C++ includes.
void print_header(const CEmission& context, Printer& printer);

}  // namespace tenon::c
