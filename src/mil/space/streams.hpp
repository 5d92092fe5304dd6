#pragma once

#include "mil/graph/flow_graph.hpp"
#include "mil/lowering.hpp"
#include "sil/retention.hpp"

/// The passes over a flow graph that only programs with suspensions or streams need.
namespace tenon::mil {

/// Reads the tag and fields of a suspension or a stream's ref where they are, rather than from a
/// copy of its state. The graph must be as it was translated.
///
///     state = *s; if (state.tag == Cons) x = state.head;
///
/// becomes `if (s->tag == Cons) x = s->head;`.
void read_states_in_place(const Lowering& context, const sil::Retention& retention,
                          FlowGraph& graph);

/// Keeps each call that may walk a stream from being nested in an expression, and its arguments
/// from being nested in it, so that variables can be cleared between them.
void isolate_walks(const sil::Retention& retention, FlowGraph& graph);

}  // namespace tenon::mil
