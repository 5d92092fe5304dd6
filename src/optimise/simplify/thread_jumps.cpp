#include "optimise/simplify/thread_jumps.hpp"

#include <algorithm>
#include <map>

#include "optimise/rewrite/loops.hpp"
#include "optimise/rewrite/variables.hpp"
#include "sil/control_flow.hpp"

namespace tenon::optimise {

using namespace sil;

namespace {

/// How many statements may be copied to get past them to the branch.
constexpr std::size_t copy_limit = 2;
/// Each jump searches this many blocks for an earlier match, so a long chain takes linear time.
constexpr int look_back_limit = 8;

/// A jump whose way through the branch at its target is known.
struct Shortcut {
  BlockId source;
  BlockId branch;
  BlockId arm;
  std::vector<ValueId> fields;
};

class Threader {
 public:
  Threader(Simplification& context, Function& function)
      : context_(context), program_(context.program), function_(function) {}

  bool run() {
    const std::vector<Shortcut> shortcuts = find_shortcuts();
    if (shortcuts.empty()) return false;
    std::vector<BlockId> copies;
    for (const Shortcut& shortcut : shortcuts) copies.push_back(copy_branch(shortcut));
    // Last, since an arm may itself be the source of a shortcut, and this moves its code.
    for (std::size_t index = 0; index < shortcuts.size(); ++index) {
      const BlockId point = jump_point_for(shortcuts[index].arm);
      function_[copies[index]].exit = {Jump{point}, shortcuts[index].fields};
    }
    remove_unreachable_blocks(function_);
    merge_copies();
    return true;
  }

 private:
  std::vector<Shortcut> find_shortcuts() const {
    std::vector<Shortcut> shortcuts;
    const std::vector<bool> headers = loop_headers(function_);
    const auto sources = predecessors(function_);
    std::optional<KnownShapes> shapes;
    for (const BlockId source : function_.block_ids()) {
      const auto* jump = std::get_if<Jump>(&function_[source].exit.transfer);
      if (jump == nullptr || headers[jump->target.index]) continue;
      const ValueId subject = subject_passed(function_[source], function_[jump->target]);
      if (!subject.valid()) continue;
      if (!shapes) shapes.emplace(program_, context_.global_shapes, function_);
      Shortcut shortcut{source, jump->target, {}, {}};
      choose_arm(shortcut, subject, *shapes);
      if (!shortcut.arm.valid()) repeat_earlier_match(shortcut, subject, sources);
      if (shortcut.arm.valid()) shortcuts.push_back(std::move(shortcut));
    }
    return shortcuts;
  }

  /// The value that `target` branches on when `source` jumps there, if it does little else.
  static ValueId subject_passed(const Block& source, const Block& target) {
    if (!is_branch(target.exit)) return {};
    // A global has one assignment, which may be inside a function that is called.
    const auto stands_once = [](const Statement& statement) {
      return std::holds_alternative<SetGlobal>(statement.operation) ||
             std::holds_alternative<Call>(statement.operation);
    };
    if (target.statements.size() > copy_limit ||
        std::any_of(target.statements.begin(), target.statements.end(), stands_once)) {
      return {};
    }
    const ValueId subject = target.exit.operands.front();
    const auto& parameters = target.parameters;
    const auto place = std::find(parameters.begin(), parameters.end(), subject);
    return place == parameters.end() ? subject : source.exit.operands[place - parameters.begin()];
  }

  /// Looks back along the one way that leads to the jump, for a match on the same value.
  void repeat_earlier_match(Shortcut& shortcut, ValueId subject,
                            const std::vector<std::vector<BlockId>>& sources) const {
    const auto* again = std::get_if<Match>(&function_[shortcut.branch].exit.transfer);
    BlockId block = shortcut.source;
    for (int step = 0; again != nullptr && step < look_back_limit; ++step) {
      if (sources[block.index].size() != 1) return;
      const BlockId arm = std::exchange(block, sources[block.index].front());
      const auto* earlier = std::get_if<Match>(&function_[block].exit.transfer);
      if (earlier == nullptr || function_[block].exit.operands.front() != subject) continue;
      for (const MatchArm& taken : earlier->arms) {
        if (taken.target != arm) continue;
        shortcut.arm = arm_for(*again, taken.constructor);
        if (shortcut.arm != again->otherwise) shortcut.fields = function_[arm].parameters;
        return;
      }
    }
  }

  void choose_arm(Shortcut& shortcut, ValueId subject, const KnownShapes& shapes) const {
    const Transfer& transfer = function_[shortcut.branch].exit.transfer;
    if (const auto* constant = std::get_if<IntegerConstant>(&program_.values[subject].form)) {
      shortcut.arm = arm_for(std::get<Switch>(transfer), constant->value);
    } else if (auto shape = shapes(subject)) {
      const auto& match = std::get<Match>(transfer);
      shortcut.arm = arm_for(match, shape->constructor);
      if (shortcut.arm != match.otherwise) shortcut.fields = std::move(shape->parts);
    }
  }

  /// Sends the jump to its own copy of the branching block, whose exit is still to be set.
  BlockId copy_branch(const Shortcut& shortcut) {
    const Block& branch = function_[shortcut.branch];
    std::vector<Block> copy{{branch.parameters, branch.statements, {}, branch.handler}};
    const Substitution renaming = rename_locals(program_, copy);
    for_each_definition(branch, [&](ValueId local) { copies_[local].push_back(renaming(local)); });
    const BlockId id = function_.add(std::move(copy.front()));
    function_[shortcut.source].exit.transfer = Jump{id};
    return id;
  }

  BlockId jump_point_for(BlockId arm) {
    BlockId& point = jump_points_[arm];
    if (!point.valid()) point = make_jump_point(program_, function_, arm);
    return point;
  }

  /// Where a local of a branching block is used further on, it may now come from a copy.
  void merge_copies() {
    std::unordered_map<ValueId, BlockId> homes;
    std::map<ValueId, std::vector<BlockId>> readers;
    for (const BlockId id : function_.block_ids()) {
      for_each_definition(function_[id], [&](ValueId local) { homes.emplace(local, id); });
      for_each_operand(function_[id], [&](ValueId operand) {
        const auto home = homes.find(operand);
        const bool at_home = home != homes.end() && home->second == id;
        if (!at_home && copies_.contains(operand)) readers[operand].push_back(id);
      });
    }
    VariableThreader variables(program_, function_);
    for (const auto& [local, blocks] : readers) {
      VariableThreader::Assignments on_exit;
      copies_[local].push_back(local);
      for (const ValueId copy : copies_[local]) {
        if (homes.contains(copy)) on_exit[homes[copy]] = copy;
      }
      const auto on_entry =
          variables.thread(on_exit, variables.live_blocks(on_exit, blocks), local);
      for (const BlockId block : blocks) replace_in(block, local, on_entry.at(block));
    }
  }

  void replace_in(BlockId block, ValueId from, ValueId to) {
    for_each_operand(function_[block], [&](ValueId& operand) {
      if (operand == from) operand = to;
    });
  }

  Simplification& context_;
  Program& program_;
  Function& function_;
  std::map<BlockId, BlockId> jump_points_;
  std::unordered_map<ValueId, std::vector<ValueId>> copies_;
};

}  // namespace

bool thread_jumps(Simplification& context, Function& function) {
  return Threader(context, function).run();
}

}  // namespace tenon::optimise
