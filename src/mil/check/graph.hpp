#pragma once

#include "mil/check/typing.hpp"

namespace tenon::mil {

/// Checks a flow graph's edges, exits and types, and the forms that are claimed of graphs.
void check_graph(const FlowGraph& graph, const TypeCheck& types, Forms forms);

}  // namespace tenon::mil
