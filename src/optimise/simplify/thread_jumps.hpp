#pragma once

#include "optimise/simplify/simplification.hpp"

namespace tenon::optimise {

/// Splits a case whose subject comes from another case. A jump that brings a known constructor or
/// constant to a block that only branches on it goes straight to the arm:
///
///     case (if p then SOME x else NONE) of SOME y => a | NONE => b
///
/// becomes `if p then a else b`. No arm is copied. Returns whether anything changed.
bool thread_jumps(Simplification& context, sil::Function& function);

}  // namespace tenon::optimise
