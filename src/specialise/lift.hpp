#pragma once

#include "specialise/specialisation.hpp"

namespace tenon::specialise {

/// Closes every function: the locals of others that it needs become its first parameters.
///
///     fun outer n = let fun inner x = x + n in (inner 1, inner) end
///
/// gives `inner (n, x)`, the call `inner (n, 1)`, and a closure that captures `n`. A closure that
/// captures nothing becomes a constant. Where that would take very many parameters, a function's
/// locals are shared through a frame instead.
void lift_lambdas(Specialisation& context);

}  // namespace tenon::specialise
