#pragma once

#include "mil/graph/flow_graph.hpp"
#include "mil/lowering.hpp"

/// The effects of a flow graph's expressions and statements, in SIL's terms.
namespace tenon::mil {

/// Leaves out the effects of the operands.
sil::Effects own_effects(const Lowering& context, const FlowGraph& graph, const Expression& node);

sil::Effects effects_of(const Lowering& context, const FlowGraph& graph,
                        const Expression& expression);

sil::Effects effects_of(const Lowering& context, const FlowGraph& graph,
                        const Statement& statement);

}  // namespace tenon::mil
