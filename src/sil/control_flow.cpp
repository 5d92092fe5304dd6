#include "sil/control_flow.hpp"

#include <algorithm>

namespace tenon::sil {

std::vector<BlockId> reverse_postorder(const Function& function) {
  struct Step {
    BlockId block;
    bool leaving;
  };
  std::vector<BlockId> order;
  std::vector<bool> seen(function.blocks.size());
  std::vector<Step> steps{{entry_block, false}};
  while (!steps.empty()) {
    const Step step = steps.back();
    steps.pop_back();
    if (step.leaving) {
      order.push_back(step.block);
    } else if (!seen[step.block.index]) {
      seen[step.block.index] = true;
      steps.push_back({step.block, true});
      for_each_target(function[step.block].exit.transfer, [&](BlockId target) {
        if (!seen[target.index]) steps.push_back({target, false});
      });
    }
  }
  std::reverse(order.begin(), order.end());
  return order;
}

void remove_unreachable_blocks(Function& function) {
  std::vector<BlockId> renumbered(function.blocks.size());
  const std::vector<BlockId> order = reverse_postorder(function);
  std::vector<Block> kept;
  kept.reserve(order.size());
  for (const BlockId block : order) {
    renumbered[block.index] = BlockId(kept.size());
    kept.push_back(std::move(function[block]));
  }
  const auto renumber = [&](BlockId& block) { block = renumbered[block.index]; };
  for (Block& block : kept) {
    for_each_target(block.exit.transfer, renumber);
    if (block.handler.valid()) renumber(block.handler);
  }
  function.blocks = std::move(kept);
}

std::vector<std::vector<BlockId>> predecessors(const Function& function) {
  std::vector<std::vector<BlockId>> result(function.blocks.size());
  for (const BlockId block : function.block_ids()) {
    for_each_target(function[block].exit.transfer,
                    [&](BlockId target) { result[target.index].push_back(block); });
  }
  return result;
}

Graph successor_graph(const Function& function) {
  Graph graph;
  for (const Block& block : function.blocks) {
    std::vector<std::uint32_t>& successors = graph.emplace_back();
    for_each_successor(block, [&](BlockId next) { successors.push_back(next.index); });
  }
  return graph;
}

Dominators::Dominators(const Function& function)
    : parents_(function.blocks.size()),
      children_(function.blocks.size()),
      preorder_(function.blocks.size()),
      subtree_size_(function.blocks.size(), 1) {
  const std::vector<BlockId> order = reverse_postorder(function);
  find_parents(function, order);
  for (const BlockId block : order) {
    if (block != entry_block) children_[parent(block).index].push_back(block);
  }
  number_subtrees(order);
}

bool Dominators::dominates(BlockId above, BlockId below) const {
  return preorder_[below.index] - preorder_[above.index] < subtree_size_[above.index];
}

/// The iterative algorithm of Cooper, Harvey and Kennedy.
void Dominators::find_parents(const Function& function, const std::vector<BlockId>& order) {
  std::vector<std::size_t> rank(function.blocks.size());
  for (std::size_t index = 0; index < order.size(); ++index) rank[order[index].index] = index;
  const auto common_ancestor = [&](BlockId left, BlockId right) {
    while (left != right) {
      BlockId& later = rank[left.index] > rank[right.index] ? left : right;
      later = parent(later);
    }
    return left;
  };
  const auto sources = predecessors(function);
  for (bool changed = true; changed;) {
    changed = false;
    for (const BlockId block : order) {
      BlockId found;
      // Latest first: along a chain of tests that share a target, each step is then short.
      for (auto source = sources[block.index].rbegin(); source != sources[block.index].rend();
           ++source) {
        if (*source != entry_block && !parent(*source).valid()) continue;
        found = found.valid() ? common_ancestor(found, *source) : *source;
      }
      changed = changed || found != parent(block);
      parents_[block.index] = found;
    }
  }
}

void Dominators::number_subtrees(const std::vector<BlockId>& order) {
  for (auto block = order.rbegin(); *block != entry_block; ++block) {
    subtree_size_[parent(*block).index] += subtree_size_[block->index];
  }
  for (const BlockId block : order) {
    std::uint32_t next = preorder_[block.index] + 1;
    for (const BlockId child : children(block)) {
      preorder_[child.index] = next;
      next += subtree_size_[child.index];
    }
  }
}

}  // namespace tenon::sil
