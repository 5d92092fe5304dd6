#pragma once

#include "specialise/boundary/snippet.hpp"

namespace tenon::specialise {

/// Makes a handle for the value, and gives the C expression for it, which `snippet` must use once.
std::string give_handle(Body& body, Snippet& snippet, const core::Member& member,
                        sil::ValueId value, const core::Lifetime& lifetime);

/// Whether ML passes a handle of this crossing to any function pointer. If the host has a handle
/// for the same value, it then gets that one.
bool is_given_back(const core::Program& source, core::CrossingId id);

}  // namespace tenon::specialise
