#include "mil/space/streams.hpp"

#include "mil/expressions.hpp"

namespace tenon::mil {
namespace {

bool reads_state(const Lowering& context, const sil::Retention& retention,
                 const Expression& value) {
  const auto* call = value.as<Primitive>();
  if (call == nullptr) return false;
  return context.source().primitives[call->primitive].intrinsic == sil::Intrinsic::ref_get &&
         (sil::is_suspension_state(context.source(), value.type) ||
          (retention.is_state(value.type) && context.layouts()[value.type].shape == Shape::flat));
}

/// The reads of the variable that the block's last statement sets, by the tests that follow and
/// by the reads of fields at the start of their arms. Nothing can be written before those.
std::vector<Expression*> immediate_reads(FlowGraph& graph, BlockId start,
                                         const std::vector<int>& predecessors) {
  const VariableId state = assigned_variable(graph[start].statements.back());
  std::vector<Expression*> reads;
  const auto note = [&](Expression& node) {
    if (variable_of(node) == state) reads.push_back(&node);
  };
  const auto note_fields = [&](Block& block) {
    for (Statement& statement : block.statements) {
      auto* assignment = statement.as<Assign>();
      if (assignment == nullptr || !assignment->value.is<Field>()) return false;
      if (!assigned_variable(statement).valid()) return false;
      for_each_node(assignment->value, note);
    }
    return true;
  };
  std::vector<BlockId> pending{start};
  while (!pending.empty()) {
    Exit& exit = graph[pending.back()].exit;
    pending.pop_back();
    for (Expression& operand : exit.operands) for_each_node(operand, note);
    for (const BlockId target : exit.targets) {
      if (predecessors[target.index] == 1 && note_fields(graph[target])) pending.push_back(target);
    }
  }
  return reads;
}

}  // namespace

void read_states_in_place(const Lowering& context, const sil::Retention& retention,
                          FlowGraph& graph) {
  std::vector<int> predecessors;
  std::vector<int> all_reads;
  for (const BlockId id : graph.block_ids()) {
    Body& statements = graph[id].statements;
    const auto* last = statements.empty() ? nullptr : statements.back().as<Assign>();
    if (last == nullptr || !last->target.is<Local>() ||
        !reads_state(context, retention, last->value))
      continue;
    if (predecessors.empty()) {
      predecessors = count_predecessors(graph);
      all_reads = count_reads(graph);
    }
    const std::vector<Expression*> reads = immediate_reads(graph, id, predecessors);
    if (std::ssize(reads) != all_reads[variable_of(last->target).index]) continue;
    for (Expression* read : reads) *read = last->value;
    statements.pop_back();
  }
}

bool writes_state(const Program& program, const Macro& macro) {
  const auto intrinsic = program.source.primitives[macro.primitive].intrinsic;
  if (intrinsic != sil::Intrinsic::ref_new && intrinsic != sil::Intrinsic::ref_set) return false;
  const Expression& state = macro.arguments.back();
  return state.is<Construct>() && sil::is_suspension_state(program.source, state.type) &&
         program.layouts[state.type].tagged;
}

}  // namespace tenon::mil
