#include <algorithm>
#include <map>

#include "mil/expressions.hpp"
#include "mil/passes.hpp"

namespace tenon::mil {
namespace {

/// The longest list of arguments or results that is worth copying.
constexpr std::size_t most_forwarded = 12;

/// Whether the block only calls a function that does not return.
bool only_reports(const Block& block) {
  return block.statements.size() == 2 && block.statements[0].is<Evaluate>() &&
         block.statements[1].is<Propagate>();
}

/// Whether the block does nothing but hand on its parameters, which no other block reads.
bool only_forwards(const Block& block, const std::vector<int>& reads) {
  const bool jumps = block.exit.kind == ExitKind::jump && block.statements.empty();
  const bool leaves = block.exit.kind == ExitKind::leave && block.statements.size() == 1;
  if (block.parameters.empty() || block.parameters.size() > most_forwarded) return false;
  if (!jumps) {
    if (only_reports(block)) return true;
    const auto* exit = leaves ? block.statements.front().as<Return>() : nullptr;
    return exit != nullptr && exit->value && !exit->value->is<Call>();
  }
  const auto& arguments = block.exit.operands;
  const auto read_only_here = [&](VariableId parameter) {
    const auto is_parameter = [&](const Expression& argument) {
      return variable_of(argument) == parameter;
    };
    return std::count_if(arguments.begin(), arguments.end(), is_parameter) ==
           reads[parameter.index];
  };
  return arguments.size() <= most_forwarded &&
         std::all_of(block.parameters.begin(), block.parameters.end(), read_only_here);
}

void forward(Block& block, Block target, std::vector<int>& reads) {
  const std::vector<Expression> arguments = std::move(block.exit.operands);
  for (const Expression& argument : arguments) {
    for_each_read(argument, [&](VariableId variable) { --reads[variable.index]; });
  }
  const auto substitute = [&](Expression& node) {
    const auto& parameters = target.parameters;
    const auto found = std::find(parameters.begin(), parameters.end(), variable_of(node));
    if (found != parameters.end()) node = arguments[found - parameters.begin()];
    if (node.is<Local>()) ++reads[variable_of(node).index];
  };
  for_each_block_input(target, [&](Expression& input) { for_each_node(input, substitute); });
  for (Statement& statement : target.statements) block.statements.push_back(std::move(statement));
  block.exit = std::move(target.exit);
}

/// Later blocks come first, so a chain of empty blocks is followed in one step.
void skip_empty_blocks(FlowGraph& graph) {
  std::vector<BlockId> destinations(graph.blocks.size());
  for (std::size_t index = graph.blocks.size(); index-- > 0;) {
    const Block& block = graph.blocks[index];
    destinations[index] = BlockId(index);
    if (block.exit.kind != ExitKind::jump || !block.statements.empty() ||
        !block.parameters.empty() || !block.exit.operands.empty()) {
      continue;
    }
    const BlockId target = block.exit.targets.front();
    destinations[index] = target.index > index ? destinations[target.index] : target;
  }
  for (Block& block : graph.blocks) {
    for (BlockId& target : block.exit.targets) target = destinations[target.index];
  }
}

/// Gives a choice one case for each target, and leaves to the default what goes there anyway.
void group_cases(Exit& exit) {
  const BlockId otherwise = exit.targets.back();
  const bool default_lists_values = !exit.cases.back().empty();
  std::map<BlockId, std::size_t> positions;
  std::vector<BlockId> targets;
  std::vector<std::vector<Expression>> cases;
  std::vector<Expression> default_values;
  for (std::size_t index = 0; index < exit.targets.size(); ++index) {
    const BlockId target = exit.targets[index];
    if (target == otherwise && !default_lists_values) continue;
    if (target != otherwise && positions.emplace(target, targets.size()).second) {
      targets.push_back(target);
      cases.emplace_back();
    }
    auto& values = target == otherwise ? default_values : cases[positions[target]];
    values.insert(values.end(), exit.cases[index].begin(), exit.cases[index].end());
  }
  targets.push_back(otherwise);
  cases.push_back(std::move(default_values));
  exit.targets = std::move(targets);
  exit.cases = std::move(cases);
}

void drop_needless_test(Block& block) {
  Exit& exit = block.exit;
  if (exit.kind == ExitKind::choice) group_cases(exit);
  if (exit.kind != ExitKind::branch && exit.kind != ExitKind::choice) return;
  if (exit.targets.front() != exit.targets.back()) return;
  block.statements.push_back({Evaluate{std::move(exit.operands.front())}, exit.span});
  exit = jump_to(exit.targets.front(), {}, exit.span);
}

void absorb(FlowGraph& graph, Block& block, Block successor) {
  for (std::size_t index = 0; index < successor.parameters.size(); ++index) {
    block.statements.push_back(graph.assignment(
        successor.parameters[index], std::move(block.exit.operands[index]), block.exit.span));
  }
  for (Statement& statement : successor.statements)
    block.statements.push_back(std::move(statement));
  block.exit = std::move(successor.exit);
}

/// `r = f(x); if (pending) propagate; return r` needs no test: the caller makes it.
void return_call_directly(Block& block) {
  Body& statements = block.statements;
  if (block.exit.kind != ExitKind::leave || statements.size() < 3) return;
  const auto call = statements.end() - 3;
  auto* exit = statements.back().as<Return>();
  if (exit == nullptr || !exit->value || !call[1].is<If>()) return;
  const VariableId result = assigned_variable(*call);
  if (!result.valid() || variable_of(*exit->value) != result) return;
  call->form = Return{std::move(call->as<Assign>()->value)};
  statements.erase(call + 1, statements.end());
}

}  // namespace

void forward_exits(FlowGraph& graph) {
  std::vector<int> reads = count_reads(graph);
  for (std::size_t index = graph.blocks.size(); index-- > 0;) {
    Block& block = graph.blocks[index];
    if (block.exit.kind != ExitKind::jump) continue;
    const BlockId target = block.exit.targets.front();
    if (target.index > index && only_forwards(graph[target], reads)) {
      forward(block, graph[target], reads);
    }
  }
  order_blocks(graph);
}

void join_blocks(FlowGraph& graph) {
  skip_empty_blocks(graph);
  for (Block& block : graph.blocks) drop_needless_test(block);
  order_blocks(graph);
  const std::vector<int> predecessors = count_predecessors(graph);
  for (Block& block : graph.blocks) {
    while (block.exit.kind == ExitKind::jump) {
      const BlockId target = block.exit.targets.front();
      if (predecessors[target.index] != 1) break;
      absorb(graph, block, std::exchange(graph[target], {}));
    }
    return_call_directly(block);
  }
  order_blocks(graph);
}

}  // namespace tenon::mil
