#pragma once

#include "c/program/c_emission.hpp"
#include "c/tree/printer.hpp"

namespace tenon::c {

/// Declares every type of the program, except the handles that `NAME.h` declares.
void print_types(const CEmission& context, Printer& printer);

/// The function that builds a record from its fields.
Function write_maker(CEmission& context, mil::ConstructorId constructor);

}  // namespace tenon::c
