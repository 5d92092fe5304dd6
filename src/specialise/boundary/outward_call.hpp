#pragma once

#include "specialise/boundary/snippet.hpp"

namespace tenon::specialise {

/// An ML function that calls the function pointer at a place, with the context that is beside it.
sil::ValueId closure_for_c_function(Body& body, Marshalling& marshalling,
                                    const core::Member& member);

/// The type of a pointer to such a function.
std::string pointer_type(const core::Prototype& prototype);

/// The values of a group's slots, in the order in which they are written.
Values unpack_group(Body& body, const core::SlotGroup& group, const Operand& whole);
Operand pack_group(Specialisation& context, const core::SlotGroup& group, const Values& values);

}  // namespace tenon::specialise
