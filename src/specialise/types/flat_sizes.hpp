#pragma once

#include "specialise/specialisation.hpp"

namespace tenon::specialise {

/// Flat datatypes that hold each other can double in size with each declaration. This throws
/// `LimitPassed` for the first that is too large.
void check_flat_sizes(Specialisation& context);

}  // namespace tenon::specialise
