#pragma once

#include "elaborate/elaboration.hpp"

namespace tenon::elaborate {

/// Fills in what exists before any file is read: `core::Builtins`, and the context's initial
/// environments and common types.
void define_builtins(Elaboration& context, Options options);

}  // namespace tenon::elaborate
