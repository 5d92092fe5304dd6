#pragma once

#include "sil/program.hpp"

namespace tenon::optimise {

/// Moves a computation without effects into the one branch that needs it, but never into a loop.
///
///     let val pair = (a, b) in if rare then keep pair else () end
///
/// allocates only when `rare` holds. `may_put_off` limits how far it goes.
void sink_into_branches(sil::Program& program);

}  // namespace tenon::optimise
