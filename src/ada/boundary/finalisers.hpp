#pragma once

#include "ada/program/ada_emission.hpp"
#include "ada/text/printer.hpp"

/// A value of a template's type that has a finaliser is held in a box, which the collector watches.
namespace tenon::ada {

/// Boxes a value that is ML's to finalise.
Phrase owned(AdaEmission& context, mil::TypeId type, const Phrase& value);

/// Boxes a value that stays the host's.
Phrase borrowed(const AdaEmission& context, mil::TypeId type, const Phrase& value);

/// Writes the subprograms that `Demands::owned` calls for.
void print_finalisers(const AdaEmission& context, Printer& printer);

}  // namespace tenon::ada
