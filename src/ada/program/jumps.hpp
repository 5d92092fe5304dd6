#pragma once

#include "mil/program.hpp"

namespace tenon::ada {

/// Rewrites a function so that it jumps only as Ada can.
///
/// There is then no `Continue`, a `Break` leaves a `Loop`, and a loop has no start or step. A case
/// of a `Switch` may run off its end, which ends the `Switch`. No `Goto` leads into a compound
/// statement: one that it would enter is spelt out with labels.
mil::Function restrict_jumps(const mil::Function& function);

}  // namespace tenon::ada
