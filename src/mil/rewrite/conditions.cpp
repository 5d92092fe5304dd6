#include <algorithm>

#include "mil/expressions.hpp"
#include "mil/graph/effects.hpp"
#include "mil/passes.hpp"

namespace tenon::mil {
namespace {

/// As `weight` counts. A longer chain of `And` and `Or` is harder to read than separate tests.
constexpr int heaviest_condition = 22;
/// For a `Conditional` with all its operands, which reads better than an `If` only while short.
constexpr int heaviest_conditional = 7;

template <class Form>
bool contains(const Expression& expression) {
  bool found = false;
  for_each_node(expression, [&](const Expression& node) { found = found || node.is<Form>(); });
  return found;
}

/// What the block returns, if it does nothing else.
const Expression* returned_by(const Block& block) {
  if (block.statements.size() != 1) return nullptr;
  const auto* exit = block.statements.front().as<Return>();
  return exit != nullptr && exit->value ? &*exit->value : nullptr;
}

bool only_jumps(const Block& block) {
  return block.statements.empty() && block.exit.kind == ExitKind::jump;
}

/// Whether each block only leaves or jumps, and both in the same way.
bool do_the_same(const Block& left, const Block& right) {
  if (only_jumps(left) && only_jumps(right)) {
    return left.exit.targets == right.exit.targets &&
           identical(left.exit.operands, right.exit.operands);
  }
  const auto is_plain = [](const Statement& each) {
    return !each.is<Assign>() && !each.is<Macro>();
  };
  const auto are_alike = [&](const Statement& one, const Statement& other) {
    return is_plain(one) && one.form.index() == other.form.index();
  };
  if (left.exit.kind != ExitKind::leave || right.exit.kind != ExitKind::leave ||
      !std::equal(left.statements.begin(), left.statements.end(), right.statements.begin(),
                  right.statements.end(), are_alike)) {
    return false;
  }
  const auto inputs = [](const Block& block) {
    std::vector<Expression> found;
    for_each_block_input(block, [&](const Expression& input) { found.push_back(input); });
    return found;
  };
  return identical(inputs(left), inputs(right));
}

class ConditionMerger {
 public:
  ConditionMerger(const Lowering& context, FlowGraph& graph)
      : context_(context),
        source_(context.source()),
        graph_(graph),
        predecessors_(count_predecessors(graph)) {}

  bool run() {
    bool changed = false;
    for (std::size_t index = graph_.blocks.size(); index-- > 0;) {
      Block& block = graph_.blocks[index];
      while (block.exit.kind == ExitKind::branch && merge(block)) changed = true;
      if (block.exit.kind == ExitKind::choice) changed = merge_cases(block.exit) || changed;
    }
    order_blocks(graph_);
    return changed;
  }

 private:
  bool merge(Block& block) {
    if (block.exit.operands.front().is<Pending>()) return false;
    return merge_test(block.exit, 0) || merge_test(block.exit, 1) || merge_arguments(block.exit) ||
           merge_results(block);
  }

  /// Sends to one block the cases that do the same as the default, or as one shortly before them.
  bool merge_cases(Exit& exit) {
    // Each case is compared with only this many before it, so a wide choice takes linear time.
    constexpr std::size_t farthest = 8;
    bool changed = false;
    for (std::size_t index = 0; index + 1 < exit.targets.size(); ++index) {
      BlockId& target = exit.targets[index];
      std::vector<BlockId> others{exit.targets.back()};
      others.insert(others.end(), exit.targets.begin() + index - std::min(index, farthest),
                    exit.targets.begin() + index);
      const auto twin = std::find_if(others.begin(), others.end(), [&](BlockId other) {
        return do_the_same(graph_[other], graph_[target]);
      });
      if (twin == others.end() || *twin == target) continue;
      target = *twin;
      ++predecessors_[target.index];
      changed = true;
    }
    return changed;
  }

  /// Where one side of a branch only branches again, and may then go where the other side does.
  bool merge_test(Exit& outer, std::size_t side) {
    const BlockId second = outer.targets[side];
    const BlockId shared = outer.targets[1 - side];
    Exit& inner = graph_[second].exit;
    if (predecessors_[second.index] != 1 || !graph_[second].statements.empty() ||
        inner.kind != ExitKind::branch || inner.operands[0].is<Pending>() ||
        weight(outer.operands[0]) + weight(inner.operands[0]) + 2 > heaviest_condition) {
      return false;
    }
    const auto goes_there = [&](BlockId target) {
      return target == shared || do_the_same(graph_[target], graph_[shared]);
    };
    if (!goes_there(inner.targets[1 - side])) {
      if (!goes_there(inner.targets[side])) return false;
      inner.operands[0] = negation(source_, std::move(inner.operands[0]));
      std::swap(inner.targets[0], inner.targets[1]);
    }
    Expression both =
        make(And{}, source_.bool_type, std::move(outer.operands[0]), std::move(inner.operands[0]));
    if (side == 1) both.form = Or{};
    outer.operands[0] = std::move(both);
    outer.targets[side] = inner.targets[side];
    --predecessors_[inner.targets[1 - side].index];
    return true;
  }

  bool is_short(const Expression& condition, const Expression& first,
                const Expression& second) const {
    const int total = weight(condition) + weight(first) + weight(second);
    if (first.type == source_.bool_type && (first.is<Enumerator>() || second.is<Enumerator>())) {
      return total + 2 <= heaviest_condition;
    }
    return total <= heaviest_conditional && !contains<Conditional>(condition) &&
           !contains<Conditional>(first) && !contains<Conditional>(second) && !first.is<Zero>() &&
           !second.is<Zero>();
  }

  /// Where both sides only jump to one block, with arguments that differ in one place.
  bool merge_arguments(Exit& exit) {
    const Block& first = graph_[exit.targets[0]];
    const Block& second = graph_[exit.targets[1]];
    if (!only_jumps(first) || !only_jumps(second) || first.exit.targets != second.exit.targets) {
      return false;
    }
    const BlockId target = first.exit.targets.front();
    std::vector<Expression> arguments = first.exit.operands;
    std::vector<std::size_t> differences;
    for (std::size_t index = 0; index < arguments.size(); ++index) {
      const Expression& other = second.exit.operands[index];
      const bool steady = is_constant(other) || other.is<Local>();
      if (!steady || !identical(arguments[index], other)) differences.push_back(index);
    }
    if (differences.size() != 1) return false;
    Expression& argument = arguments[differences.front()];
    const Expression& other = second.exit.operands[differences.front()];
    if (!is_short(exit.operands[0], argument, other) || keeps_a_value(argument, other))
      return false;
    argument = conditional(source_, std::move(exit.operands[0]), std::move(argument), other);
    ++predecessors_[target.index];
    exit = jump_to(target, std::move(arguments), exit.span);
    return true;
  }

  /// `if (c) x = f(x);` reads better than `x = c ? f(x) : x;`.
  static bool keeps_a_value(const Expression& first, const Expression& second) {
    return reads_variable(first, variable_of(second)) || reads_variable(second, variable_of(first));
  }

  /// Where both sides only return a truth value, one of them a constant.
  bool merge_results(Block& block) {
    const Expression* first = returned_by(graph_[block.exit.targets[0]]);
    const Expression* second = returned_by(graph_[block.exit.targets[1]]);
    if (first == nullptr || second == nullptr || first->type != source_.bool_type) return false;
    if (!first->is<Enumerator>() && !second->is<Enumerator>()) return false;
    if (may_raise(*first) || may_raise(*second)) return false;
    Expression& condition = block.exit.operands[0];
    if (!is_short(condition, *first, *second)) return false;
    block.statements.push_back(
        {Return{conditional(source_, std::move(condition), *first, *second)}, block.exit.span});
    block.exit = {};
    return true;
  }

  bool may_raise(const Expression& value) const {
    return effects_of(context_, graph_, value).raises;
  }

  const Lowering& context_;
  const sil::Program& source_;
  FlowGraph& graph_;
  /// Never too low: a block that merging has cut off still counts.
  std::vector<int> predecessors_;
};

}  // namespace

bool merge_conditions(const Lowering& context, FlowGraph& graph) {
  return ConditionMerger(context, graph).run();
}

}  // namespace tenon::mil
