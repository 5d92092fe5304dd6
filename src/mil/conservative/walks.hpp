#pragma once

#include "mil/graph/flow_graph.hpp"
#include "mil/lowering.hpp"
#include "sil/memory/retention.hpp"

/// Keeps a stream's head off the stack while the stream is walked. Like all of this folder, these
/// passes do nothing unless the memory mode is `conservative`.
namespace tenon::mil {

/// Whether a call of the function hands a stream over: see `sil::Function::handed`.
inline bool is_handed_stream(const Program& program, FunctionId function) {
  return !program.source.functions[function].handed.empty();
}

/// Whether the statement may lengthen a stream, itself or in a function that it calls.
bool lengthens_stream(const sil::Retention& retention, const Statement& statement);

/// Keeps each call that may walk a stream from being nested in an expression, and its arguments
/// from being nested in it, so that variables can be cleared between them.
void isolate_walks(const Lowering& context, const sil::Retention& retention, FlowGraph& graph);

/// Sets `Statement::starts_walk` on each call that hands a stream over, and on each loop that
/// passes a suspension to a function. Recursive functions are left alone, as clearing would cost
/// too much there, so `survey_calls` must have run. So are functions that restart.
void mark_starts_of_walks(Program& program);

}  // namespace tenon::mil
