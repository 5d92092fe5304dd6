#pragma once

#include "specialise/boundary/snippet.hpp"

namespace tenon::specialise {

/// The part of `read.hpp` that deals with pointers to several elements. The place's spots are not
/// behind pointers. `is_present`: the pointer is known not to be null.
sil::ValueId read_sequence(Body& body, Marshalling& marshalling, const core::Member& member,
                           bool is_present);

}  // namespace tenon::specialise
