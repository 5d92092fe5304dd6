#include "optimise/split/parts.hpp"

#include <algorithm>
#include <span>

#include "optimise/rewrite/editing.hpp"
#include "sil/control_flow.hpp"

namespace tenon::optimise {

using namespace sil;

namespace {

/// In statements and exits. Parts are harder to read and slower to run than one function, so only a
/// function far larger than people write is cut.
constexpr std::size_t huge_weight = 2500;
/// Well under `huge_weight`, so that a part has room to grow by inlining.
constexpr std::size_t part_weight = 400;
/// Cuts fall only between blocks, so a block must be a fraction of a part.
constexpr std::size_t longest_block = 100;
/// Each arm adds to the weight of its branch's part, so the arms must be a fraction of a part too.
constexpr std::size_t widest_branch = 128;

std::size_t weight_of(const Block& block) {
  const bool only_jumps =
      std::holds_alternative<Jump>(block.exit.transfer) && block.exit.operands.empty();
  return block.statements.size() + (only_jumps ? 0 : 1);
}

void shorten(Function& function, BlockId id) {
  if (function[id].statements.size() <= longest_block) return;
  std::vector<Statement> statements = std::exchange(function[id].statements, {});
  Exit last = std::move(function[id].exit);
  for (Statement& statement : statements) {
    if (function[id].statements.size() == longest_block) {
      const BlockId next = function.add({.handler = function[id].handler});
      function[id].exit = {Jump{next}};
      id = next;
    }
    function[id].statements.push_back(std::move(statement));
  }
  function[id].exit = std::move(last);
}

Match branch_among(std::span<const MatchArm> arms) {
  return {{arms.begin(), arms.end()}};
}

Switch branch_among(std::span<const SwitchArm> arms) {
  return {{arms.begin(), arms.end() - 1}, arms.back().target};
}

/// Lets a wide branch choose only a group of arms. Each group tests the subject again, and can
/// go to a part of its own.
template <class Branch>
void narrow(Program& program, Function& function, BlockId id) {
  const auto* wide = std::get_if<Branch>(&function[id].exit.transfer);
  if (wide == nullptr || wide->arms.size() <= widest_branch) return;
  Branch branch = *wide;
  const BlockId handler = function[id].handler;
  for (std::span rest(branch.arms); !rest.empty();) {
    const std::span arms = rest.first(std::min(widest_branch, rest.size()));
    rest = rest.subspan(arms.size());
    Exit among{branch_among(arms), function[id].exit.operands, function[id].exit.span};
    const BlockId group = function.add({{}, {}, std::move(among), handler});
    for (auto& arm : arms) {
      std::vector<ValueId> fields = copy_locals(program, function[arm.target].parameters);
      arm.target = function.add({std::move(fields), {}, {Jump{group}}, handler});
    }
  }
  function[id].exit.transfer = std::move(branch);
}

/// Marks the blocks that start a part. Going up the dominator tree, a block that has gathered too
/// much lets go of its heaviest children.
std::vector<bool> cut_by_weight(const Function& function, const Dominators& dominators) {
  std::vector<bool> starts(function.blocks.size());
  std::vector<std::size_t> weights(function.blocks.size());
  starts[entry_block.index] = true;
  for (std::size_t index = function.blocks.size(); index-- > 0;) {
    std::vector<BlockId> children = dominators.children(BlockId(index));
    std::stable_sort(children.begin(), children.end(), [&](BlockId left, BlockId right) {
      return weights[left.index] < weights[right.index];
    });
    std::size_t& weight = weights[index] = weight_of(function.blocks[index]);
    for (const BlockId child : children) {
      const std::size_t added = weights[child.index];
      starts[child.index] = added > 1 && weight + added > part_weight;
      weight += starts[child.index] ? 1 : added;
    }
  }
  return starts;
}

/// The block that starts the part of each. One that another part leads to has to start its own.
std::vector<BlockId> find_starts(const Function& function) {
  const Dominators dominators(function);
  std::vector<bool> starts = cut_by_weight(function, dominators);
  std::vector<BlockId> start_of(function.blocks.size());
  for (bool changed = true; changed;) {
    changed = false;
    for (const BlockId id : function.block_ids()) {
      start_of[id.index] = starts[id.index] ? id : start_of[dominators.parent(id).index];
      for_each_successor(function[id], [&](BlockId target) {
        if (starts[target.index]) return;
        if (start_of[dominators.parent(target).index] == start_of[id.index]) return;
        starts[target.index] = true;
        changed = true;
      });
    }
  }
  return start_of;
}

void link(Parts& parts, const Function& function) {
  for (const PartId part : parts.all.ids()) {
    for (const BlockId block : parts.all[part].blocks) {
      for_each_successor(function[block], [&](BlockId target) {
        if (parts.of_block[target] == part) return;
        std::vector<PartId>& sources = parts.all[parts.of_block[target]].sources;
        if (sources.empty() || sources.back() != part) sources.push_back(part);
      });
    }
  }
}

}  // namespace

bool is_huge(const Function& function) {
  std::size_t weight = 0;
  for (const Block& block : function.blocks) weight += weight_of(block);
  return weight > huge_weight;
}

Parts choose_parts(Program& program, Function& function) {
  for (const BlockId id : function.block_ids()) {
    narrow<Match>(program, function, id);
    narrow<Switch>(program, function, id);
    shorten(function, id);
  }
  remove_unreachable_blocks(function);
  const std::vector<BlockId> start_of = find_starts(function);
  Parts parts;
  for (const BlockId id : function.block_ids()) {
    const BlockId start = start_of[id.index];
    parts.of_block[id] = start == id ? parts.all.add({}) : parts.of_block[start];
    parts.all[parts.of_block[id]].blocks.push_back(id);
  }
  link(parts, function);
  return parts;
}

}  // namespace tenon::optimise
