#pragma once

#include "mil/graph/flow_graph.hpp"
#include "mil/lowering.hpp"
#include "sil/memory/retention.hpp"

/// What only programs with suspensions or streams need, in any memory mode.
namespace tenon::mil {

/// Reads the tag and fields of a suspension or a stream's ref where they are, rather than from a
/// copy of its state. The graph must be as it was translated.
///
///     state = *s; if (state.tag == Cons) x = state.head;
///
/// becomes `if (s->tag == Cons) x = s->head;`.
void read_states_in_place(const Lowering& context, const sil::Retention& retention,
                          FlowGraph& graph);

/// Whether the macro makes or overwrites a suspension, with a state whose constructor it shows.
bool writes_state(const Program& program, const Macro& macro);

}  // namespace tenon::mil
