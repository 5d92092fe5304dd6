#pragma once

#include "mil/graph/flow_graph.hpp"
#include "mil/lowering.hpp"

/// The passes over a flow graph, which `pipeline.cpp` puts in order.
namespace tenon::mil {

/// Copies a block that only passes its parameters on, or returns them, into those that jump to it.
/// It expects every operand to be an atom.
///
///     jump done(x)  ...  done(r): return r       becomes       return x
void forward_exits(FlowGraph& graph);

/// Skips empty blocks, and joins each block to the only one that jumps to it.
void join_blocks(FlowGraph& graph);

/// Drops the assignments and block parameters that nothing needs.
void remove_dead_code(const Lowering& context, FlowGraph& graph);

/// Puts a variable's definition in the place of its use, where that keeps the order of effects and
/// the expression stays short.
///
///     x = xs->head; y = f(x); r = cons(y, rest)       becomes       r = cons(f(xs->head), rest)
void nest_expressions(Lowering& context, FlowGraph& graph);

/// Turns branches between which nothing happens into `And`, `Or` and `Conditional`. Tells whether
/// it found any.
bool merge_conditions(const Lowering& context, FlowGraph& graph);

/// Rewrites what is right but looks to a compiler like a mistake: a field of the null pointer in
/// code that never runs, a comparison of a value with itself, a division by a literal zero.
void hide_suspicious_operands(const Lowering& context, FlowGraph& graph);

/// Lets a block parameter and its arguments share a variable where their lives do not overlap, and
/// likewise variables of one name and type. Every variable then has a name.
void coalesce_variables(Lowering& context, FlowGraph& graph);

/// Replaces each jump's arguments with assignments, in an order that overwrites nothing too early.
void sequence_moves(FlowGraph& graph);

/// Where all the jumps into a block, or all those back to it, end in the same assignments, lets
/// them share one copy.
///
///     if (c) { f(); i = i + 1; } else i = i + 1;       becomes       if (c) f(); i = i + 1;
void share_common_tails(FlowGraph& graph);

/// Fills in the body and the labels of `function` from a graph that has no block parameters left.
void structure(const sil::Program& source, FlowGraph& graph, Function& function);

/// Drops the labels, tests and final returns that say nothing, and fills in the headings of loops.
void tidy(const sil::Program& source, Function& function);

/// Gives `function` the graph's variables that it mentions, and marks those that it never reads.
void declare_variables(Lowering& context, const FlowGraph& graph, Function& function);

}  // namespace tenon::mil
