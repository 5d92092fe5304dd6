#pragma once

#include "mil/graph/flow_graph.hpp"

/// Checks of the ways that control can take through a function. Each throws `InternalError` if a
/// variable may be read before it is set.
namespace tenon::mil {

/// The graph's edges must be known to be sound.
void check_paths(const FlowGraph& graph);

/// Also checks that each `Goto`, `Break` and `Continue` has one place to go, and that control runs
/// off the end only if there is no result.
void check_paths(const Function& function, const std::vector<VariableId>& parameters,
                 std::size_t variable_count);

}  // namespace tenon::mil
