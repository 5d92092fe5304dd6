#pragma once

#include "ada/program/ada_emission.hpp"
#include "ada/text/printer.hpp"

namespace tenon::ada {

/// Declares a template's type, if its spelling is more than a name.
void print_foreign_type(const AdaEmission& context, mil::TypeId type, Printer& printer);

/// Declares a pointer type, and the record that it designates as incomplete.
void print_pointer_type(const AdaEmission& context, mil::TypeId type, Printer& printer);

/// Declares all the types that a component's specification does not.
void print_types(const AdaEmission& context, Printer& printer);

}  // namespace tenon::ada
