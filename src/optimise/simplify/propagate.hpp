#pragma once

#include "optimise/simplify/simplification.hpp"

namespace tenon::optimise {

/// Carries what is known about values forwards through a function, and decides the branches
/// whose outcome follows from it.
///
///     x = SOME y; case x of NONE => a | SOME z => f z
///
/// becomes `x = SOME y; f y`. Returns whether anything changed.
bool propagate(Simplification& context, sil::FunctionId function);

}  // namespace tenon::optimise
