#pragma once

#include <string>
#include <vector>

#include "mil/program.hpp"
#include "mil/traverse.hpp"
#include "sil/function.hpp"
#include "sil/late_reads.hpp"

/// A function on its way from SIL to MIL. It has MIL's statements and explicit exceptions, but is
/// still a graph of blocks. Each variable is set in one place until `coalesce_variables` runs.
namespace tenon::mil {

using sil::BlockId;
using sil::entry_block;

enum class ExitKind {
  /// The last statement is a `Return`, a `Raise` or a `Propagate`.
  leave,
  /// One target. Operands: its arguments. No other exit leads to a block that has parameters.
  jump,
  /// Operand: a condition. Targets: where it holds, and where it does not.
  branch,
  /// Operand: the subject. Targets: one for each of `cases`, of which the last is the default.
  choice,
  /// The last statement is a `Macro`. Targets: where it ends, and then one for each of its raises.
  macro,
};

struct Exit {
  ExitKind kind = ExitKind::leave;
  std::vector<Expression> operands{};
  std::vector<BlockId> targets{};
  std::vector<std::vector<Expression>> cases{};
  Span span{};
};

struct Block {
  std::vector<VariableId> parameters{};
  /// An `If` here only propagates a pending exception.
  Body statements{};
  Exit exit{};
};

enum class Storage {
  /// Only names a value, so its definition may take its place.
  value,
  /// Must stay a variable.
  variable,
  /// Its address is taken, so it may change at any time.
  memory,
};

struct FlowVariable {
  TypeId type;
  /// The source's name for it, or empty.
  std::string name{};
  /// What to call it if nothing that it merges with has a name. Once `coalesce_variables` has
  /// named every variable, only those keep a hint whose names are not the source's.
  std::string hint{};
  Storage storage = Storage::value;
  sil::Hold hold = sil::Hold::little;
  /// See `Variable::is_volatile`.
  bool is_volatile = false;
  /// It is one of `sil::Function::handed`.
  bool is_handed = false;
};

struct FlowGraph {
  /// The entry's parameters are the function's. Between passes, the blocks are all reachable and
  /// in reverse postorder.
  std::vector<Block> blocks{};
  Arena<VariableId, FlowVariable> variables{};
  FunctionId function{};

  /// Adding a block invalidates references to the others.
  BlockId add_block();
  Block& operator[](BlockId id) { return blocks.at(id.index); }
  const Block& operator[](BlockId id) const { return blocks.at(id.index); }
  IdRange<BlockId> block_ids() const { return IdRange<BlockId>(blocks.size()); }

  Expression read(VariableId variable) const { return {Local{variable}, variables[variable].type}; }
  Statement assignment(VariableId variable, Expression value, Span span) const;
};

Exit jump_to(BlockId target, std::vector<Expression> arguments = {}, Span span = {});

/// For each block, by index, the number of edges that lead to it.
std::vector<int> count_predecessors(const FlowGraph& graph);

/// By block index, the targets of each exit.
Graph successor_graph(const FlowGraph& graph);

/// A SIL function with the same edges and nothing else, for SIL's analyses of control flow.
sil::Function skeleton(const FlowGraph& graph);

/// Drops the blocks that the entry does not reach, and puts the rest in reverse postorder.
void order_blocks(FlowGraph& graph);

/// The variable that the statement assigns, or absent.
VariableId assigned_variable(const Statement& statement);

/// Calls `visit` with a reference to each variable that the statement sets.
template <class StatementNode, class Visit>
void for_each_definition(StatementNode& statement, Visit&& visit) {
  if (auto* assignment = std::get_if<Assign>(&statement.form)) {
    if (auto* local = std::get_if<Local>(&assignment->target.form)) visit(local->variable);
  } else if (auto* macro = std::get_if<Macro>(&statement.form)) {
    for (auto& result : macro->results) visit(result);
    for (auto& continuation : macro->raises) {
      if (continuation.argument.valid()) visit(continuation.argument);
    }
  }
}

/// Calls `visit` with a reference to each expression that the statement itself evaluates.
template <class StatementNode, class Visit>
void for_each_input(StatementNode& statement, Visit&& visit) {
  if (auto* assignment = std::get_if<Assign>(&statement.form)) {
    // Of a field that is set, the record.
    for (auto& operand : assignment->target.operands) visit(operand);
    visit(assignment->value);
  } else {
    for_each_expression(statement, visit);
  }
}

/// Calls `visit` with a reference to each expression that the block evaluates.
template <class BlockNode, class Visit>
void for_each_block_input(BlockNode& block, Visit&& visit) {
  for (auto& statement : block.statements) for_each_input(statement, visit);
  for (auto& operand : block.exit.operands) visit(operand);
}

/// Calls `visit` with the variable of each `Local` in the expression.
template <class Visit>
void for_each_read(const Expression& expression, Visit&& visit) {
  for_each_node(expression, [&](const Expression& node) {
    if (const auto* local = node.as<Local>()) visit(local->variable);
  });
}

/// Whether the statement calls a function that `matters`.
template <class Predicate>
bool has_call(const Statement& statement, Predicate matters) {
  bool found = false;
  for_each_input(statement, [&](const Expression& input) {
    for_each_node(input, [&](const Expression& node) {
      found = found || (node.is<Call>() && matters(node.as<Call>()->function));
    });
  });
  return found;
}

bool reads_variable(const Expression& expression, VariableId variable);

/// For each variable, by index, the number of times that it is read.
std::vector<int> count_reads(const FlowGraph& graph);

}  // namespace tenon::mil
