#include <algorithm>

#include "mil/passes.hpp"
#include "mil/statements.hpp"

namespace tenon::mil {
namespace {

/// More than this would be too long to copy back to where `Continue` suits better.
constexpr std::size_t longest_step = 2;

/// Takes from the blocks the assignments with which they all end.
Body take_common_tail(FlowGraph& graph, const std::vector<BlockId>& blocks) {
  const auto ends_as_the_first = [&](BlockId id) {
    const Block& block = graph[id];
    return block.exit.kind == ExitKind::jump && !block.statements.empty() &&
           assign_the_same(block.statements.back(), graph[blocks.front()].statements.back());
  };
  Body tail;
  while (blocks.size() > 1 && tail.size() < longest_step &&
         std::all_of(blocks.begin(), blocks.end(), ends_as_the_first)) {
    tail.insert(tail.begin(), graph[blocks.front()].statements.back());
    for (const BlockId block : blocks) graph[block].statements.pop_back();
  }
  return tail;
}

void share_tail(FlowGraph& graph, const std::vector<BlockId>& sources) {
  Body tail = take_common_tail(graph, sources);
  if (tail.empty()) return;
  const BlockId shared = graph.add_block();
  graph[shared] = {{}, std::move(tail), graph[sources.front()].exit};
  for (const BlockId source : sources) graph[source].exit.targets = {shared};
}

}  // namespace

void share_common_tails(FlowGraph& graph) {
  std::vector<std::vector<BlockId>> earlier(graph.blocks.size());
  std::vector<std::vector<BlockId>> later(graph.blocks.size());
  for (const BlockId block : graph.block_ids()) {
    for (const BlockId target : graph[block].exit.targets) {
      (block < target ? earlier : later)[target.index].push_back(block);
    }
  }
  for (const BlockId block : graph.block_ids()) {
    share_tail(graph, earlier[block.index]);
    share_tail(graph, later[block.index]);
  }
  order_blocks(graph);
}

}  // namespace tenon::mil
