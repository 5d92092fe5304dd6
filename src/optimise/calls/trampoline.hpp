#pragma once

#include "optimise/calls/tail_group.hpp"

namespace tenon::optimise {

/// Makes one function of each of `chunks`, which partition the group. Calls within a chunk become
/// jumps. To leave it, it returns the next step by value to a loop, so nothing is allocated:
///
///     datatype flat step = Done of result | F of int | G of int * real
///     fun run (Done result) = result
///       | run (step as F _) = run (chunk_with_f step)
///       | run (step as G _) = run (chunk_with_g step)
///     fun f n = run (F n)
void trampoline_group(sil::Program& program, const TailGroup& group,
                      const std::vector<std::vector<sil::FunctionId>>& chunks);

}  // namespace tenon::optimise
