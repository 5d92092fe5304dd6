#pragma once

#include <vector>

#include "sil/function.hpp"
#include "support/components.hpp"

namespace tenon::sil {

/// Calls `visit` with a reference to each block that `transfer` leads to.
template <class TransferNode, class Visit>
void for_each_target(TransferNode& transfer, Visit visit) {
  if (auto* jump = std::get_if<Jump>(&transfer)) {
    visit(jump->target);
  } else if (auto* match = std::get_if<Match>(&transfer)) {
    for (auto& arm : match->arms) visit(arm.target);
    if (match->otherwise.valid()) visit(match->otherwise);
  } else if (auto* choice = std::get_if<Switch>(&transfer)) {
    for (auto& arm : choice->arms) visit(arm.target);
    visit(choice->otherwise);
  } else if (auto* handle = std::get_if<Handle>(&transfer)) {
    visit(handle->body);
    visit(handle->handler);
  }
}

/// Calls `visit` with each block that may run next: the exit's targets, and then the handler.
template <class Visit>
void for_each_successor(const Block& block, Visit visit) {
  for_each_target(block.exit.transfer, visit);
  if (block.handler.valid()) visit(block.handler);
}

/// Calls `visit` with a reference to each operand of the block's statements and exit.
template <class BlockNode, class Visit>
void for_each_operand(BlockNode& block, Visit visit) {
  for (auto& statement : block.statements) {
    for (auto& operand : statement.operands) visit(operand);
  }
  for (auto& operand : block.exit.operands) visit(operand);
}

/// Calls `visit` with a reference to each local that the block defines.
template <class BlockNode, class Visit>
void for_each_definition(BlockNode& block, Visit visit) {
  for (auto& parameter : block.parameters) visit(parameter);
  for (auto& statement : block.statements) {
    for (auto& result : statement.results) visit(result);
  }
}

/// The reachable blocks, each before its successors except along a loop's back edge.
std::vector<BlockId> reverse_postorder(const Function& function);

/// Drops the blocks that the entry does not reach, and renumbers the rest in reverse postorder.
void remove_unreachable_blocks(Function& function);

/// For each block, by index, the blocks whose exits lead to it.
std::vector<std::vector<BlockId>> predecessors(const Function& function);

/// By block index, the edges of `for_each_successor`.
Graph successor_graph(const Function& function);

/// The dominator tree of a function's reachable blocks.
class Dominators {
 public:
  explicit Dominators(const Function& function);

  /// Absent for the entry.
  BlockId parent(BlockId block) const { return parents_[block.index]; }
  /// In reverse postorder.
  const std::vector<BlockId>& children(BlockId block) const { return children_[block.index]; }
  /// A block dominates itself.
  bool dominates(BlockId above, BlockId below) const;

 private:
  void find_parents(const Function& function, const std::vector<BlockId>& order);
  void number_subtrees(const std::vector<BlockId>& order);

  std::vector<BlockId> parents_;
  std::vector<std::vector<BlockId>> children_;
  std::vector<std::uint32_t> preorder_;
  std::vector<std::uint32_t> subtree_size_;
};

}  // namespace tenon::sil
