#pragma once

#include "sil/program.hpp"

namespace tenon::optimise {

/// Builds a cell of a list or a tree in the place of one that has just been taken apart, where
/// nothing else can point to that.
///
///     fun digits (0, acc) = rev acc
///       | digits (n, acc) = digits (n div 10, n mod 10 :: acc)
///
/// calls a copy of `rev` that turns the links round and allocates nothing. Callers that still need
/// their lists call the original. Fields are no longer immutable afterwards, so no simplifier may
/// follow.
void reuse_dead_cells(sil::Program& program);

}  // namespace tenon::optimise
