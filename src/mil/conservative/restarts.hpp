#pragma once

#include "mil/graph/flow_graph.hpp"
#include "mil/lowering.hpp"
#include "sil/memory/retention.hpp"

namespace tenon::mil {

/// Puts a `Restart` where a long walk would otherwise go on above a frame that has had a pointer
/// into the stream. No variable names the copies that a C compiler spills, so only a new frame is
/// sure to have none. It goes
///
/// - before a call that may walk far, if a stream has been held across a call or an allocation;
/// - in each loop that walks, where it happens only now and then.
///
/// `long_walkers` is from `sil::find_long_walkers`. The graph must have no block parameters left.
/// Tells whether it added any.
bool add_restarts(const Lowering& context, const sil::Retention& retention,
                  const std::vector<bool>& long_walkers, FlowGraph& graph);

}  // namespace tenon::mil
