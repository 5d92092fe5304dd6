#pragma once

#include <vector>

#include "sil/program.hpp"
#include "support/components.hpp"

namespace tenon::sil {

/// By value index, the edges from each value to the locals that are built from it, taken out of it
/// or given it by a jump. Only values whose types, by index, are `wanted` have edges.
Graph local_flow(const Program& program, const std::vector<bool>& wanted);

}  // namespace tenon::sil
