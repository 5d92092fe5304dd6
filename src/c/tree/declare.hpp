#pragma once

#include <vector>

#include "c/tree/tree.hpp"

namespace tenon::c {

/// Declares each local at the top of the narrowest block that holds all its uses, with its first
/// value where the block starts by assigning it. Parameters that nothing mentions are marked as
/// unused, and locals that nothing mentions are dropped.
///
///     x = f(n); if (x) { y = g(x); return y; }
///
/// becomes
///
///     int x = f(n); if (x) { int y = g(x); return y; }
void declare_locals(Function& function, const std::vector<Variable>& locals);

}  // namespace tenon::c
