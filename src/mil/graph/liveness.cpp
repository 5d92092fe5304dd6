#include "mil/graph/liveness.hpp"

#include <algorithm>

#include "sil/control_flow.hpp"
#include "support/internal_error.hpp"

namespace tenon::mil {
namespace {

struct Point {
  BlockId block{};
  std::uint32_t number = 0;
};

/// Follows each variable backwards from its uses to its one definition.
class Liveness {
 public:
  Liveness(Lowering& context, const FlowGraph& graph)
      : definitions_(graph.variables.size()),
        uses_(graph.variables.size()),
        predecessors_(sil::predecessors(skeleton(graph))),
        live_until_(graph.blocks.size()) {
    for (const BlockId block : graph.block_ids()) number(context, graph[block], block);
    starts_.push_back(next_point_);
  }

  Lifetime trace(VariableId variable) {
    Lifetime lifetime;
    const Point definition = definitions_[variable.index];
    if (!definition.block.valid()) {
      ensure(uses_[variable.index].empty(), "a variable is read but never set");
      return lifetime;
    }
    std::vector<BlockId> blocks;
    const auto reach = [&](Point point) {
      std::uint32_t& until = live_until_[point.block.index];
      if (until == 0) blocks.push_back(point.block);
      until = std::max(until, point.number + 1);
    };
    reach(definition);
    for (const Point use : uses_[variable.index]) reach(use);
    for (std::size_t next = 1; next < blocks.size(); ++next) {
      for (const BlockId source : predecessors_[blocks[next].index]) {
        reach({source, starts_[source.index + 1] - 1});
      }
    }
    std::sort(blocks.begin(), blocks.end());
    for (const BlockId block : blocks) {
      lifetime.add(block == definition.block ? definition.number : starts_[block.index],
                   std::exchange(live_until_[block.index], 0));
    }
    return lifetime;
  }

 private:
  /// A statement has two points: it reads at the first and writes at the second.
  void number(Lowering& context, const Block& block, BlockId id) {
    const auto use_at = [&](std::uint32_t point, const Expression& input) {
      for_each_read(input, [&](VariableId read) { uses_[read.index].push_back({id, point}); });
    };
    starts_.push_back(next_point_);
    for (const VariableId parameter : block.parameters) {
      definitions_[parameter.index] = {id, next_point_};
    }
    ++next_point_;
    for (const Statement& statement : block.statements) {
      const auto* macro = statement.as<Macro>();
      const bool reads_late = macro && !context.usage(macro->primitive).reads_first;
      const std::uint32_t written = next_point_ + 1;
      for_each_input(statement, [&](const Expression& input) {
        use_at(reads_late ? written : next_point_, input);
      });
      for_each_definition(statement, [&](VariableId set) {
        if (!definitions_[set.index].block.valid()) definitions_[set.index] = {id, written};
      });
      next_point_ += 2;
    }
    for (const Expression& operand : block.exit.operands) use_at(next_point_, operand);
    next_point_ += 2;
  }

  std::vector<Point> definitions_;
  std::vector<std::vector<Point>> uses_;
  std::vector<std::vector<BlockId>> predecessors_;
  /// The first point of each block, and then the point after the last.
  std::vector<std::uint32_t> starts_;
  /// For the variable being traced: where it dies in each block, or zero.
  std::vector<std::uint32_t> live_until_;
  std::uint32_t next_point_ = 0;
};

}  // namespace

void Lifetime::add(std::uint32_t begin, std::uint32_t end) {
  if (!empty() && this->end() == begin) {
    stretches_.rbegin()->second = end;
  } else {
    stretches_.emplace(begin, end);
  }
}

void Lifetime::absorb(Lifetime& other) {
  if (stretches_.size() < other.stretches_.size()) stretches_.swap(other.stretches_);
  stretches_.merge(other.stretches_);
}

bool Lifetime::overlaps(const Lifetime& other) const {
  if (stretches_.size() > other.stretches_.size()) return other.overlaps(*this);
  return std::any_of(stretches_.begin(), stretches_.end(), [&](const auto& stretch) {
    const auto later = other.stretches_.lower_bound(stretch.second);
    return later != other.stretches_.begin() && std::prev(later)->second > stretch.first;
  });
}

std::vector<Lifetime> find_lifetimes(Lowering& context, const FlowGraph& graph) {
  Liveness liveness(context, graph);
  std::vector<Lifetime> lifetimes;
  for (const VariableId variable : graph.variables.ids()) {
    lifetimes.push_back(liveness.trace(variable));
  }
  return lifetimes;
}

}  // namespace tenon::mil
