#pragma once

#include "specialise/boundary/snippet.hpp"

namespace tenon::specialise {

/// Makes the ML value for what is at a place in C. The code raises one of `Boundary`'s exceptions
/// for a value that ML's type does not have.
sil::ValueId read_from_c(Body& body, Marshalling& marshalling, const core::Member& member);

/// The box of each handle of this crossing.
sil::ConstructorId handle_box(Specialisation& context, core::CrossingId id);

}  // namespace tenon::specialise
