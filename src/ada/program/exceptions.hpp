#pragma once

#include "ada/program/ada_emission.hpp"
#include "ada/text/subprogram.hpp"

/// An ML exception is a pending status, as it is in C, because raising one of Ada's is slow.
namespace tenon::ada {

void set_pending(AdaEmission& context, const Phrase& exception, Subprogram& code);

/// Declares the variables and subprograms of `ExceptionNames`, if any is in use.
void print_exception_support(const AdaEmission& context, Printer& printer);

/// The body of `ExceptionNames::report`, which must follow the program's functions.
void print_error_report(AdaEmission& context, Printer& printer);

}  // namespace tenon::ada
