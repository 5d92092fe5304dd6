#pragma once

#include <vector>

#include "mil/graph/loops.hpp"

namespace tenon::mil {

/// Where in the text each block of a graph goes.
///
/// A block with one way in goes where that edge is. A block where paths meet follows the code of
/// the block that dominates it, and follows a whole loop if it is outside that loop.
class Placement {
 public:
  explicit Placement(const FlowGraph& graph);

  bool is_loop(BlockId block) const { return loops_.is_header(block); }
  /// It is written in the place of the one jump to it.
  bool is_inline(BlockId block) const { return blocks_[block.index].is_inline; }
  /// A copy of it reads better than a `Goto`.
  bool is_short(BlockId block) const { return blocks_[block.index].is_short; }
  /// It starts by taking the pending exception.
  bool is_handler(BlockId block) const { return block.valid() && blocks_[block.index].is_handler; }
  const std::vector<BlockId>& after(BlockId block) const { return blocks_[block.index].after; }
  const std::vector<BlockId>& after_loop(BlockId header) const {
    return blocks_[header.index].after_loop;
  }
  /// Roughly, the statements that a jump to the block brings with it.
  std::size_t size(BlockId block) const { return is_inline(block) ? blocks_[block.index].size : 0; }

  /// Gives an inline block a place of its own, which the caller finds for it.
  void detach(BlockId block) { blocks_[block.index].is_inline = false; }

 private:
  struct Entry {
    bool is_inline = false;
    /// It has no place of its own: each jump to it becomes a copy of it.
    bool is_copied = false;
    bool is_short = false;
    bool is_handler = false;
    /// Some edge leads out of the blocks that it dominates.
    bool escapes = false;
    std::size_t size = 0;
    std::vector<BlockId> after{};
    std::vector<BlockId> after_loop{};
    /// For a header: the inline blocks that are just outside its loop.
    std::vector<BlockId> exits{};
  };

  void find_short_blocks(const FlowGraph& graph);
  void measure(const FlowGraph& graph);
  void place(const FlowGraph& graph, BlockId block, int entrances);
  void choose_exit(const FlowGraph& graph, BlockId header);

  Loops loops_;
  std::vector<Entry> blocks_;
};

}  // namespace tenon::mil
