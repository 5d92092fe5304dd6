#pragma once

#include <vector>

#include "mil/graph/flow_graph.hpp"
#include "sil/control_flow.hpp"

namespace tenon::mil {

/// The natural loops of a graph whose blocks are in reverse postorder. A loop goes by the name of
/// its header, and an absent name stands for the whole function. A cycle that can be entered at
/// two places is not a loop.
class Loops {
 public:
  explicit Loops(const FlowGraph& graph);

  const sil::Dominators& dominators() const { return dominators_; }
  bool is_header(BlockId block) const { return innermost(block) == block; }
  BlockId innermost(BlockId block) const { return innermost_[block.index]; }
  BlockId parent(BlockId loop) const { return parents_[loop.index]; }
  /// A loop encloses itself.
  bool encloses(BlockId outer, BlockId inner) const;

 private:
  Loops(const sil::Function& edges, std::size_t block_count);
  void gather(BlockId header, const std::vector<std::vector<BlockId>>& predecessors);

  sil::Dominators dominators_;
  std::vector<BlockId> innermost_;
  std::vector<BlockId> parents_;
};

}  // namespace tenon::mil
