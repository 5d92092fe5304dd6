#pragma once

#include "elaborate/boundary/c_signature.hpp"
#include "elaborate/boundary/places.hpp"

namespace tenon::elaborate {

/// Reports a place or a marker that makes no sense where its slot stands.
void check_slot(Elaboration& context, const core::Member& slot, const core::Prototype& prototype,
                Caller caller, SlotRole role);

}  // namespace tenon::elaborate
