#include "mil/structure/placement.hpp"

#include <algorithm>
#include <tuple>

#include "mil/expressions.hpp"
#include "mil/statements.hpp"

namespace tenon::mil {
namespace {

/// A copy of a block reads better than a `Goto` only while it can be taken in at a glance.
constexpr std::size_t most_copied_statements = 2;
/// The same for the block's expressions, as `weight` counts.
constexpr int heaviest_copy = 10;
/// The code after a loop's exit may stay inside the loop up to this size.
constexpr std::size_t largest_inner_exit = 5;

bool is_light(const Block& block) {
  int total = 0;
  for_each_block_input(block, [&](const Expression& input) { total += weight(input); });
  return block.statements.size() <= most_copied_statements && total <= heaviest_copy &&
         std::ranges::none_of(block.statements, restart_in);
}

bool catches(const Block& block) {
  bool found = false;
  if (block.statements.empty()) return false;
  for_each_input(block.statements.front(),
                 [&](const Expression& input) { found = found || input.is<Caught>(); });
  return found;
}

bool only_fails(const Block& block) {
  return block.statements.size() == 1 &&
         (block.statements[0].is<Raise>() || block.statements[0].is<Propagate>());
}

}  // namespace

Placement::Placement(const FlowGraph& graph) : loops_(graph), blocks_(graph.blocks.size()) {
  std::vector<int> entrances(graph.blocks.size());
  for (const BlockId block : graph.block_ids()) {
    for (const BlockId target : graph[block].exit.targets) {
      if (!loops_.dominators().dominates(target, block)) ++entrances[target.index];
    }
  }
  for (const BlockId block : graph.block_ids()) {
    if (block != entry_block) place(graph, block, entrances[block.index]);
  }
  find_short_blocks(graph);
  measure(graph);
  for (const BlockId block : graph.block_ids()) choose_exit(graph, block);
}

void Placement::place(const FlowGraph& graph, BlockId block, int entrances) {
  const BlockId dominator = loops_.dominators().parent(block);
  BlockId left_loop;
  for (BlockId loop = loops_.innermost(dominator); !loops_.encloses(loop, loops_.innermost(block));
       loop = loops_.parent(loop)) {
    left_loop = loop;
  }
  blocks_[block.index].is_handler = catches(graph[block]);
  if (entrances == 1) {
    blocks_[block.index].is_inline = true;
    // From inside a `Switch`, `Break` does not leave the loop.
    const bool may_break = graph[dominator].exit.kind != ExitKind::choice;
    if (left_loop.valid() && left_loop == loops_.innermost(dominator) && may_break) {
      blocks_[left_loop.index].exits.push_back(block);
    }
  } else if (only_fails(graph[block]) && is_light(graph[block])) {
    blocks_[block.index].is_copied = true;
  } else if (left_loop.valid()) {
    blocks_[left_loop.index].after_loop.push_back(block);
  } else {
    blocks_[dominator.index].after.push_back(block);
  }
}

/// A short block leaves, or jumps to a place of its own, in few statements with those that follow.
void Placement::find_short_blocks(const FlowGraph& graph) {
  std::vector<std::size_t> lengths(blocks_.size());
  for (std::size_t index = blocks_.size(); index-- > 0;) {
    const Block& block = graph.blocks[index];
    const bool is_shared_handler = blocks_[index].is_handler && !blocks_[index].is_inline;
    if (is_loop(BlockId(index)) || is_shared_handler || !is_light(block)) continue;
    lengths[index] = std::max<std::size_t>(block.statements.size(), 1);
    if (block.exit.kind == ExitKind::jump) {
      const BlockId target = block.exit.targets.front();
      if (target.index > index ? is_inline(target) : !is_loop(target)) continue;
      if (is_short(target)) lengths[index] += lengths[target.index];
    } else if (block.exit.kind != ExitKind::leave) {
      continue;
    }
    blocks_[index].is_short = lengths[index] <= most_copied_statements + 1;
  }
}

/// An edge leaves a block's subtree of the dominator tree if its target hangs higher in the tree.
void Placement::measure(const FlowGraph& graph) {
  std::vector<BlockId> highest(blocks_.size());
  for (std::size_t index = blocks_.size(); index-- > 1;) {
    const BlockId block(index);
    for (const BlockId target : graph[block].exit.targets) {
      if (blocks_[target.index].is_copied || target == block) continue;
      const bool is_back_edge = loops_.dominators().dominates(target, block);
      highest[index] =
          std::min(highest[index], is_back_edge ? target : loops_.dominators().parent(target));
    }
    blocks_[index].escapes = highest[index] < block;
    blocks_[index].size += graph[block].statements.size() + (graph[block].exit.targets.size() > 1);
    const BlockId parent = loops_.dominators().parent(block);
    blocks_[parent.index].size += blocks_[index].size;
    highest[parent.index] = std::min(highest[parent.index], highest[index]);
  }
}

/// Moves the loop's main exit out of its body, to where `Break` leads.
void Placement::choose_exit(const FlowGraph& graph, BlockId header) {
  Entry& loop = blocks_[header.index];
  if (loop.exits.empty()) return;
  const auto merit = [&](BlockId exit) {
    const bool ends_test = loops_.dominators().parent(exit) == header &&
                           graph[header].exit.kind == ExitKind::branch &&
                           graph[header].statements.empty();
    const bool large = size(exit) > largest_inner_exit;
    return std::tuple(blocks_[exit.index].escapes, large, ends_test, !only_fails(graph[exit]),
                      size(exit));
  };
  const BlockId best =
      *std::max_element(loop.exits.begin(), loop.exits.end(),
                        [&](BlockId left, BlockId right) { return merit(left) < merit(right); });
  // Where the exits meet again, `Break` is better spent on the place where they do.
  if (!loop.after_loop.empty() && size(best) <= largest_inner_exit) return;
  detach(best);
  loop.after_loop.insert(loop.after_loop.begin(), best);
}

}  // namespace tenon::mil
