#include <algorithm>

#include "mil/graph/effects.hpp"
#include "mil/passes.hpp"

namespace tenon::mil {
namespace {

/// Marks the variables that effects and exits need, and then sweeps away the rest.
class DeadCode {
 public:
  DeadCode(const Lowering& context, FlowGraph& graph)
      : context_(context),
        graph_(graph),
        needs_(graph.variables.size()),
        live_(graph.variables.size()) {}

  void run() {
    for (const Block& block : graph_.blocks) {
      for (const Statement& statement : block.statements) note(statement);
      note(block.exit);
    }
    while (!pending_.empty()) {
      const VariableId variable = pending_.back();
      pending_.pop_back();
      if (live_[variable.index]) continue;
      live_[variable.index] = true;
      for (const Expression* input : needs_[variable.index]) mark(*input);
    }
    for (Block& block : graph_.blocks) sweep(block);
    for (const BlockId block : graph_.block_ids()) {
      if (block == entry_block) continue;
      std::erase_if(graph_[block].parameters, [&](VariableId id) { return !live_[id.index]; });
    }
  }

 private:
  void mark(const Expression& expression) {
    for_each_read(expression, [&](VariableId variable) { pending_.push_back(variable); });
  }

  bool is_removable(const auto& node) const {
    return effects_of(context_, graph_, node).removable();
  }

  void note(const Statement& statement) {
    const bool removable = is_removable(statement);
    for_each_input(statement, [&](const Expression& input) {
      if (!removable) return mark(input);
      for_each_definition(statement, [&](VariableId id) { needs_[id.index].push_back(&input); });
    });
  }

  void note(const Exit& exit) {
    for (std::size_t index = 0; index < exit.operands.size(); ++index) {
      const Expression& operand = exit.operands[index];
      if (exit.kind == ExitKind::jump && is_removable(operand)) {
        needs_[graph_[exit.targets.front()].parameters[index].index].push_back(&operand);
      } else {
        mark(operand);
      }
    }
  }

  void sweep(Block& block) {
    Body kept;
    kept.reserve(block.statements.size());
    for (Statement& statement : block.statements) {
      bool needed = false;
      for_each_definition(statement, [&](VariableId id) { needed = needed || live_[id.index]; });
      if (!needed && is_removable(statement)) continue;
      if (!needed && assigned_variable(statement).valid()) {
        if (is_removable(statement.as<Assign>()->value)) continue;
        statement.form = Evaluate{std::move(statement.as<Assign>()->value)};
      }
      kept.push_back(std::move(statement));
    }
    block.statements = std::move(kept);
    if (block.exit.kind == ExitKind::jump) sweep_arguments(block);
  }

  void sweep_arguments(Block& block) {
    const auto& parameters = graph_[block.exit.targets.front()].parameters;
    std::vector<Expression> kept;
    for (std::size_t index = 0; index < parameters.size(); ++index) {
      Expression& argument = block.exit.operands[index];
      if (live_[parameters[index].index]) {
        kept.push_back(std::move(argument));
      } else if (!is_removable(argument)) {
        block.statements.push_back({Evaluate{std::move(argument)}, block.exit.span});
      }
    }
    block.exit.operands = std::move(kept);
  }

  const Lowering& context_;
  FlowGraph& graph_;
  /// For each variable, what has to be evaluated if it is live.
  std::vector<std::vector<const Expression*>> needs_;
  std::vector<bool> live_;
  std::vector<VariableId> pending_;
};

}  // namespace

void remove_dead_code(const Lowering& context, FlowGraph& graph) {
  DeadCode(context, graph).run();
}

}  // namespace tenon::mil
