#pragma once

#include "c/context.hpp"
#include "c/printer.hpp"

namespace tenon::c {

/// `NAME.h`, which a host written in C or C++ includes.
void print_header(const Context& context, Printer& printer);

}  // namespace tenon::c
