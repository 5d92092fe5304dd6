#include "mil/graph/loops.hpp"

namespace tenon::mil {

Loops::Loops(const FlowGraph& graph) : Loops(skeleton(graph), graph.blocks.size()) {}

Loops::Loops(const sil::Function& edges, std::size_t block_count)
    : dominators_(edges), innermost_(block_count), parents_(block_count) {
  const auto predecessors = sil::predecessors(edges);
  for (std::size_t index = block_count; index-- > 0;) gather(BlockId(index), predecessors);
}

/// A loop's header comes before those of the loops inside it.
bool Loops::encloses(BlockId outer, BlockId inner) const {
  if (!outer.valid()) return true;
  while (inner.valid() && inner > outer) inner = parent(inner);
  return inner == outer;
}

/// Walks backwards from the jumps to `header`, stepping over the inner loops, which are known.
void Loops::gather(BlockId header, const std::vector<std::vector<BlockId>>& predecessors) {
  std::vector<BlockId> pending;
  for (const BlockId source : predecessors[header.index]) {
    if (dominators_.dominates(header, source)) pending.push_back(source);
  }
  if (!pending.empty()) innermost_[header.index] = header;
  while (!pending.empty()) {
    BlockId block = pending.back();
    pending.pop_back();
    if (innermost(block).valid()) {
      block = innermost(block);
      while (parent(block).valid()) block = parent(block);
      if (block == header) continue;
      parents_[block.index] = header;
    } else {
      innermost_[block.index] = header;
    }
    const auto& sources = predecessors[block.index];
    pending.insert(pending.end(), sources.begin(), sources.end());
  }
}

}  // namespace tenon::mil
