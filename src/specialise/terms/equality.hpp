#pragma once

#include "specialise/specialisation.hpp"

/// `=` at each type: a primitive where there is one, and otherwise a generated function.
namespace tenon::specialise {

void compare(Body& body, MonoId type, sil::ValueId left, sil::ValueId right,
             Destination destination);

/// Writes the generated functions, once all else is translated. A datatype whose constructors
/// are never used has no values to compare, which ends the chain for one that is not regular.
void finish_equalities(Specialisation& context);

}  // namespace tenon::specialise
