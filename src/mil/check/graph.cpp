#include "mil/check/graph.hpp"

#include <fmt/core.h>

#include "mil/statements.hpp"
#include "support/pass_run.hpp"

namespace tenon::mil {
namespace {

bool has_its_parts(const Block& block) {
  const Exit& exit = block.exit;
  const std::size_t targets = exit.targets.size();
  const std::size_t operands = exit.operands.size();
  switch (exit.kind) {
    case ExitKind::leave:
      return targets == 0 && operands == 0 && !falls_through(block.statements);
    case ExitKind::jump:
      return targets == 1;
    case ExitKind::branch:
      return targets == 2 && operands == 1;
    case ExitKind::choice:
      return targets > 0 && targets == exit.cases.size() && operands == 1;
    case ExitKind::macro:
      break;
  }
  const Macro* macro = block.statements.empty() ? nullptr : block.statements.back().as<Macro>();
  return macro != nullptr && targets == macro->raises.size() + 1 && operands == 0;
}

void check_edge(const FlowGraph& graph, const TypeCheck& types, const Exit& exit, BlockId target) {
  ensure(target.index < graph.blocks.size(), "an edge leads to no block");
  ensure(target != entry_block, "an edge leads to the entry");
  const std::vector<VariableId>& parameters = graph[target].parameters;
  ensure(parameters.size() == (exit.kind == ExitKind::jump ? exit.operands.size() : 0),
         "an edge does not give one argument for each parameter");
  for (std::size_t index = 0; index < parameters.size(); ++index) {
    types.check_variable(parameters[index], exit.operands[index].type);
  }
}

void check_block(const FlowGraph& graph, const TypeCheck& types, const Block& block) {
  const Exit& exit = block.exit;
  ensure(has_its_parts(block), "its exit lacks a part, or has one too many");
  types.check_body(block.statements);
  for (const Expression& operand : exit.operands) types.check_operand(operand);
  if (exit.kind == ExitKind::branch) types.check_condition(exit.operands.front());
  for (const auto& values : exit.cases) types.check_cases(exit.operands.at(0), values);
  for (const BlockId target : exit.targets) check_edge(graph, types, exit, target);
}

/// In reverse postorder, an earlier block leads to each one but the entry.
void check_block_order(const FlowGraph& graph) {
  std::vector<bool> reached(graph.blocks.size());
  reached.at(entry_block.index) = true;
  for (const BlockId id : graph.block_ids()) {
    if (!reached[id.index])
      throw InternalError(fmt::format("no earlier block leads to L{}", id.index));
    for (const BlockId target : graph[id].exit.targets) reached[target.index] = true;
  }
}

void check_single_assignment(const FlowGraph& graph) {
  std::vector<bool> is_set(graph.variables.size());
  const auto note = [&](VariableId variable) {
    if (graph.variables[variable].storage != Storage::memory && is_set[variable.index]) {
      throw InternalError(fmt::format("variable {} is set in two places", variable.index));
    }
    is_set[variable.index] = true;
  };
  for (const Block& block : graph.blocks) {
    for (const VariableId parameter : block.parameters) note(parameter);
    for (const Statement& statement : block.statements) for_each_definition(statement, note);
  }
}

}  // namespace

void check_graph(const FlowGraph& graph, const TypeCheck& types, Forms forms) {
  for (const BlockId id : graph.block_ids()) {
    const auto rules = [&] {
      check_block(graph, types, graph[id]);
      const bool may_have_parameters = id == entry_block || !forms.has(Form::no_block_parameters);
      ensure(may_have_parameters || graph[id].parameters.empty(), "it still has parameters");
    };
    check_at([&] { return fmt::format("L{}", id.index); }, rules);
  }
  check_block_order(graph);
  if (forms.has(Form::single_assignment)) check_single_assignment(graph);
}

}  // namespace tenon::mil
