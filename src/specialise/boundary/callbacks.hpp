#pragma once

#include "specialise/boundary/crossing.hpp"

namespace tenon::specialise {

/// How a primitive's parameter or result crosses, if nothing converts it. A callback crosses in a
/// box, and the first of its uses writes the function by which the target calls it.
Crossing crossing_of_slot(Specialisation& context, const core::Slot& slot);
Crossings crossings_of(Specialisation& context, const std::vector<core::Slot>& slots);

}  // namespace tenon::specialise
