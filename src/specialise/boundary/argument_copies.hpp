#pragma once

#include "specialise/boundary/snippet.hpp"

/// ML works on copies of the caller's sequences. These functions tie each copy to its original,
/// also where it is in an option or a record. `value` is what has been read from the slot.
namespace tenon::specialise {

/// Notes where each string and vector came from, so that a slice of one can point there.
void remember_originals(Body& body, Marshalling& marshalling, const core::Member& slot,
                        sil::ValueId value);

/// Gives the caller what ML has written to each array.
void copy_arrays_back(Body& body, Marshalling& marshalling, const core::Member& slot,
                      sil::ValueId value);

}  // namespace tenon::specialise
