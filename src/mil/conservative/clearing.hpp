#pragma once

#include "mil/graph/flow_graph.hpp"
#include "mil/lowering.hpp"
#include "sil/memory/retention.hpp"

namespace tenon::mil {

/// Clears a variable after its last use, where the collector would otherwise find in the C frame
/// a dead value whose cost has no bound:
///
/// - it may lead to a stream, and a stream may be walked before it is set again;
/// - it holds what a recursion has built, it was saved across a call, and the recursion goes on.
///
/// It also marks the calls that need a clean stack for the same reasons.
/// The graph must have no block parameters left. It does nothing unless the memory mode is
/// `conservative`.
void clear_dead_variables(Program& program, const Lowering& context,
                          const sil::Retention& retention, FlowGraph& graph);

}  // namespace tenon::mil
