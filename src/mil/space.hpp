#pragma once

#include "mil/context.hpp"
#include "mil/flow_graph.hpp"

/// What `sil::may_put_off` needs to know about the memory that a flow graph takes.
namespace tenon::mil {

/// What the variables that `value` reads keep alive, and its result does not.
sil::Hold hold_of(const Context& context, const FlowGraph& graph, const Expression& value);

/// Only `grows` and `recurses` are counted.
sil::Hazards growth_of(const Context& context, const FlowGraph& graph, const Expression& value);
sil::Hazards growth_of(const Context& context, const FlowGraph& graph, const Statement& statement);

bool allocates(const Context& context, const Statement& statement);

/// See `sil::growth_before_blocks`.
std::vector<sil::Hazards> growth_before_blocks(const Context& context, const FlowGraph& graph);

}  // namespace tenon::mil
