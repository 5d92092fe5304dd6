#include "sil/local_flow.hpp"

namespace tenon::sil {
namespace {

bool only_moves_data(const Operation& operation) {
  return std::holds_alternative<Construct>(operation) ||
         std::holds_alternative<Rebuild>(operation) || std::holds_alternative<Select>(operation);
}

template <class Link>
void for_each_flow(const Function& function, const Block& block, Link link) {
  for (const Statement& statement : block.statements) {
    if (!only_moves_data(statement.operation)) continue;
    for (const ValueId operand : statement.operands) link(operand, statement.results.front());
  }
  const std::vector<ValueId>& operands = block.exit.operands;
  if (const auto* jump = std::get_if<Jump>(&block.exit.transfer)) {
    for (std::size_t index = 0; index < operands.size(); ++index) {
      link(operands[index], function[jump->target].parameters[index]);
    }
  } else if (const auto* choice = std::get_if<Match>(&block.exit.transfer)) {
    for (const MatchArm& arm : choice->arms) {
      for (const ValueId field : function[arm.target].parameters) link(operands.front(), field);
    }
  }
}

}  // namespace

Graph local_flow(const Program& program, const std::vector<bool>& wanted) {
  Graph flow(program.values.size());
  const auto link = [&](ValueId source, ValueId target) {
    if (wanted[program.type_of(source).index] && wanted[program.type_of(target).index]) {
      flow[source.index].push_back(target.index);
    }
  };
  for (const Function& function : program.functions) {
    for (const Block& block : function.blocks) for_each_flow(function, block, link);
  }
  return flow;
}

}  // namespace tenon::sil
