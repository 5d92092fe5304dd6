#include "optimise/reuse/spare_cells.hpp"

#include <algorithm>
#include <optional>

#include "optimise/reuse/links.hpp"
#include "optimise/rewrite/loops.hpp"

namespace tenon::optimise {

using namespace sil;

namespace {

/// Keeps the walk linear in a function that matches many values.
constexpr std::size_t most_spare_cells = 16;

/// Walks forwards, with the cells that every path has matched, and none has handed on or used
/// again.
class ReuseFinder {
 public:
  ReuseFinder(const Program& program, const Ownership& ownership, const SpaceAnalysis& space,
              FunctionId id)
      : program_(program),
        ownership_(ownership),
        space_(space),
        id_(id),
        overlaps_(ownership.overlaps(id)),
        function_(program.functions[id]),
        on_entry_(function_.blocks.size()) {}

  std::vector<Reuse> run() {
    const std::vector<bool> headers = loop_headers(function_);
    for (const BlockId id : function_.block_ids()) {
      cells_ = headers[id.index] ? Cells() : on_entry_[id.index].value_or(Cells());
      Point position{id, 0};
      for (const Statement& statement : function_[id].statements) {
        hand_on(statement.operands);
        wait_for(statement, position);
        build(statement, position);
        ++position.index;
      }
      leave(function_[id].exit);
    }
    return std::move(reuses_);
  }

 private:
  using Cells = std::vector<MatchedCell>;

  /// Whether `value` may lead to `cell`.
  bool holds(ValueId value, ValueId cell) const {
    return overlaps_.overlap(value, cell) && !overlaps_.is_inside(value, cell);
  }

  void hand_on(const std::vector<ValueId>& operands) {
    for (const ValueId operand : operands) {
      std::erase_if(cells_, [&](const MatchedCell& each) { return holds(operand, each.cell); });
    }
  }

  /// What a spare cell's old fields keep alive that nothing else needs.
  Hold hold_of(const MatchedCell& spare, Point position) const {
    Hold hold = Hold::little;
    for (const ValueId field : function_[spare.arm].parameters) {
      if (overlaps_.follows(field) && overlaps_.lifetime(field).is_live_after(position)) continue;
      hold = std::max(hold, space_.hold_of(field));
    }
    return hold;
  }

  void wait_for(const Statement& statement, Point position) {
    const Hazards growth = space_.growth_of(id_, statement);
    std::erase_if(cells_, [&](const MatchedCell& each) {
      return !may_put_off({}, hold_of(each, position), growth);
    });
  }

  bool is_dead_after(ValueId cell, Point position) const {
    const std::vector<ValueId> live = overlaps_.live_after(cell, position);
    return std::none_of(live.begin(), live.end(), [&](ValueId each) { return holds(each, cell); });
  }

  int fields_in_place(const MatchedCell& spare, const Statement& statement) const {
    int count = 0;
    for (std::size_t index = 0; index < statement.operands.size(); ++index) {
      if (statement.operands[index] == function_[spare.arm].parameters[index]) ++count;
    }
    return count;
  }

  void build(const Statement& statement, Point position) {
    const auto* construct = std::get_if<Construct>(&statement.operation);
    if (construct == nullptr) return;
    std::optional<MatchedCell> best;
    for (const MatchedCell& each : cells_) {
      if (each.constructor != construct->constructor) continue;
      if (best && fields_in_place(each, statement) < fields_in_place(*best, statement)) continue;
      if (is_dead_after(each.cell, position)) best = each;
    }
    if (!best) return;
    reuses_.push_back({position, *best});
    std::erase_if(cells_, [&](const MatchedCell& each) {
      return holds(best->cell, each.cell) && holds(each.cell, best->cell);
    });
  }

  void leave(const Exit& exit) {
    if (const auto* match = std::get_if<Match>(&exit.transfer)) {
      for (const MatchArm& arm : match->arms) enter_arm(arm, exit.operands.front());
      if (match->otherwise.valid()) arrive(match->otherwise, cells_);
    } else if (const auto* handle = std::get_if<Handle>(&exit.transfer)) {
      // The handler gets none, as the body may have used them.
      arrive(handle->body, cells_);
    } else {
      hand_on(exit.operands);
      for_each_target(exit.transfer, [&](BlockId target) { arrive(target, cells_); });
    }
  }

  void enter_arm(const MatchArm& arm, ValueId subject) {
    Cells cells = cells_;
    if (overlaps_.follows(subject) && has_links(program_.constructors[arm.constructor]) &&
        !includes(ownership_.premise(subject), never_owned)) {
      if (cells.size() == most_spare_cells) cells.erase(cells.begin());
      cells.push_back({subject, arm.constructor, arm.target});
    }
    arrive(arm.target, cells);
  }

  void arrive(BlockId block, const Cells& cells) {
    std::optional<Cells>& common = on_entry_[block.index];
    if (!common) common = cells;
    std::erase_if(*common, [&](const MatchedCell& each) {
      return std::find(cells.begin(), cells.end(), each) == cells.end();
    });
  }

  const Program& program_;
  const Ownership& ownership_;
  const SpaceAnalysis& space_;
  const FunctionId id_;
  const Overlaps& overlaps_;
  const Function& function_;
  std::vector<std::optional<Cells>> on_entry_;
  Cells cells_;
  std::vector<Reuse> reuses_;
};

}  // namespace

std::vector<Reuse> find_reuses(const Program& program, const Ownership& ownership,
                               const SpaceAnalysis& space, FunctionId function) {
  return ReuseFinder(program, ownership, space, function).run();
}

}  // namespace tenon::optimise
