#include <algorithm>
#include <map>
#include <set>

#include "mil/expressions.hpp"
#include "mil/passes.hpp"

namespace tenon::mil {
namespace {

/// For each variable, the one that holds its next value while the present one is still needed.
using Spares = std::map<VariableId, VariableId>;

/// Assignments that are to take effect all at once.
class ParallelMove {
 public:
  ParallelMove(FlowGraph& graph, Block& block, Spares& spares)
      : graph_(graph),
        block_(block),
        spares_(spares),
        targets_(graph[block.exit.targets.front()].parameters),
        values_(std::exchange(block.exit.operands, {})),
        readers_(targets_.size()) {
    put_counters_last(graph[block.exit.targets.front()].exit);
    for (std::size_t move = 0; move < targets_.size(); ++move) {
      if (variable_of(values_[move]) != targets_[move]) waiting_.emplace(targets_[move], move);
    }
    for (const auto& [target, move] : waiting_) {
      for_each_move_read_by(move, [&](std::size_t other) { ++readers_[other]; });
      unevaluated_.insert(move);
    }
    for (const auto& [target, move] : waiting_) {
      if (readers_[move] == 0) ready_.insert(move);
    }
  }

  void sequence() {
    while (!waiting_.empty()) {
      if (ready_.empty()) {
        set_aside(*unevaluated_.begin());
        continue;
      }
      const std::size_t move = ready_.extract(ready_.begin()).value();
      waiting_.erase(targets_[move]);
      evaluate(move, targets_[move]);
    }
  }

 private:
  /// What the next test reads is set last, where it may become the start or the step of a loop.
  void put_counters_last(const Exit& test) {
    std::set<VariableId> tested;
    for (const Expression& operand : test.operands) {
      for_each_read(operand, [&](VariableId variable) { tested.insert(variable); });
    }
    std::size_t end = targets_.size();
    for (std::size_t move = end; move-- > 0;) {
      if (!tested.contains(targets_[move])) continue;
      std::rotate(targets_.begin() + move, targets_.begin() + move + 1, targets_.begin() + end);
      std::rotate(values_.begin() + move, values_.begin() + move + 1, values_.begin() + end);
      --end;
    }
  }

  template <class Visit>
  void for_each_move_read_by(std::size_t move, Visit visit) {
    for_each_read(values_[move], [&](VariableId variable) {
      const auto other = waiting_.find(variable);
      if (other != waiting_.end() && other->second != move) visit(other->second);
    });
  }

  void evaluate(std::size_t move, VariableId into) {
    for_each_move_read_by(move, [&](std::size_t other) {
      if (--readers_[other] == 0) ready_.insert(other);
    });
    unevaluated_.erase(move);
    block_.statements.push_back(
        graph_.assignment(into, std::move(values_[move]), block_.exit.span));
  }

  /// Breaks a cycle.
  void set_aside(std::size_t move) {
    VariableId& spare = spares_[targets_[move]];
    if (!spare.valid()) {
      const FlowVariable& target = graph_.variables[targets_[move]];
      spare = graph_.variables.add({target.type, "next_" + target.name});
    }
    evaluate(move, spare);
    values_[move] = graph_.read(spare);
  }

  FlowGraph& graph_;
  Block& block_;
  Spares& spares_;
  std::vector<VariableId> targets_;
  std::vector<Expression> values_;
  /// For each move, how often the other moves have yet to read its target.
  std::vector<int> readers_;
  std::map<VariableId, std::size_t> waiting_;
  std::set<std::size_t> unevaluated_;
  std::set<std::size_t> ready_;
};

}  // namespace

void sequence_moves(FlowGraph& graph) {
  Spares spares;
  for (Block& block : graph.blocks) {
    if (!block.exit.operands.empty() && block.exit.kind == ExitKind::jump) {
      ParallelMove(graph, block, spares).sequence();
    }
  }
  for (const BlockId block : graph.block_ids()) {
    if (block != entry_block) graph[block].parameters.clear();
  }
}

}  // namespace tenon::mil
