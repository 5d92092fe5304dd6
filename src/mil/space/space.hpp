#pragma once

#include "mil/graph/flow_graph.hpp"
#include "mil/lowering.hpp"

/// What `sil::may_put_off` needs to know about the memory that a flow graph takes.
namespace tenon::mil {

/// What the variables that `value` reads keep alive, and its result does not.
sil::Hold hold_of(const Lowering& context, const FlowGraph& graph, const Expression& value);

/// Only `grows` and `recurses` are counted.
sil::Hazards growth_of(const Lowering& context, const FlowGraph& graph, const Expression& value);
sil::Hazards growth_of(const Lowering& context, const FlowGraph& graph, const Statement& statement);

bool allocates(const Lowering& context, const Statement& statement);

/// See `sil::growth_before_blocks`.
std::vector<sil::Hazards> growth_before_blocks(const Lowering& context, const FlowGraph& graph);

}  // namespace tenon::mil
