#include "mil/graph/flow_graph.hpp"

#include "mil/expressions.hpp"
#include "sil/control_flow.hpp"

namespace tenon::mil {

BlockId FlowGraph::add_block() {
  blocks.emplace_back();
  return BlockId(blocks.size() - 1);
}

Statement FlowGraph::assignment(VariableId variable, Expression value, Span span) const {
  return {Assign{read(variable), std::move(value)}, span};
}

Exit jump_to(BlockId target, std::vector<Expression> arguments, Span span) {
  return {ExitKind::jump, std::move(arguments), {target}, {}, span};
}

std::vector<int> count_predecessors(const FlowGraph& graph) {
  std::vector<int> counts(graph.blocks.size());
  for (const Block& block : graph.blocks) {
    for (const BlockId target : block.exit.targets) ++counts[target.index];
  }
  return counts;
}

Graph successor_graph(const FlowGraph& graph) {
  Graph successors(graph.blocks.size());
  for (const BlockId id : graph.block_ids()) {
    for (const BlockId target : graph[id].exit.targets)
      successors[id.index].push_back(target.index);
  }
  return successors;
}

sil::Function skeleton(const FlowGraph& graph) {
  sil::Function function{.name = ""};
  function.blocks.resize(graph.blocks.size());
  for (const BlockId block : graph.block_ids()) {
    sil::Match edges;
    for (const BlockId target : graph[block].exit.targets) edges.arms.push_back({{}, target});
    function[block].exit.transfer = std::move(edges);
  }
  return function;
}

void order_blocks(FlowGraph& graph) {
  const std::vector<BlockId> order = sil::reverse_postorder(skeleton(graph));
  std::vector<BlockId> renumbered(graph.blocks.size());
  for (std::size_t rank = 0; rank < order.size(); ++rank) {
    renumbered[order[rank].index] = BlockId(rank);
  }
  std::vector<Block> blocks;
  blocks.reserve(order.size());
  for (const BlockId block : order) {
    blocks.push_back(std::move(graph[block]));
    for (BlockId& target : blocks.back().exit.targets) target = renumbered[target.index];
  }
  graph.blocks = std::move(blocks);
}

VariableId assigned_variable(const Statement& statement) {
  const auto* assignment = statement.as<Assign>();
  return assignment != nullptr ? variable_of(assignment->target) : VariableId();
}

bool reads_variable(const Expression& expression, VariableId variable) {
  bool found = false;
  for_each_read(expression, [&](VariableId read) { found = found || read == variable; });
  return found;
}

std::vector<int> count_reads(const FlowGraph& graph) {
  std::vector<int> counts(graph.variables.size());
  for (const Block& block : graph.blocks) {
    for_each_block_input(block, [&](const Expression& input) {
      for_each_read(input, [&](VariableId variable) { ++counts[variable.index]; });
    });
  }
  return counts;
}

}  // namespace tenon::mil
