#include "mil/space/space.hpp"

#include <algorithm>

namespace tenon::mil {
namespace {

sil::Hold hold_of_variables(const FlowGraph& graph, const Expression& value) {
  sil::Hold hold = sil::Hold::little;
  for_each_read(value, [&](VariableId read) { hold = std::max(hold, graph.variables[read].hold); });
  return hold;
}

sil::Hold hold_of_record(const Lowering& context, const FlowGraph& graph, const Field& field,
                         const Expression& record) {
  if (!context.space().holds_more_than(field.constructor, field.index)) {
    return hold_of(context, graph, record);
  }
  const sil::Hold hold = hold_of_variables(graph, record);
  // A flat argument stays where the caller put it, however early its fields are read.
  const bool is_flat_argument = record.is<Local>() && hold == sil::Hold::inherited &&
                                context.layouts()[record.type].shape != Shape::boxed;
  return is_flat_argument ? sil::Hold::little : hold;
}

bool expression_allocates(const Lowering& context, const Expression& value) {
  bool found = false;
  for_each_node(value, [&](const Expression& node) {
    if (const auto* call = node.as<Call>()) {
      found = found || context.space().allocates(call->function);
    } else if (const auto* text = node.as<Primitive>()) {
      found = found || context.space().allocates(context.source().primitives[text->primitive]);
    } else if (node.is<Construct>() && !node.operands.empty()) {
      found = found || context.layouts()[node.type].shape == Shape::boxed;
    }
  });
  return found;
}

}  // namespace

sil::Hold hold_of(const Lowering& context, const FlowGraph& graph, const Expression& value) {
  if (value.is<Address>()) return sil::Hold::little;
  if (const auto* field = value.as<Field>()) {
    return hold_of_record(context, graph, *field, value.operands.front());
  }
  sil::Hold hold = sil::Hold::little;
  for (const Expression& operand : value.operands) {
    hold = std::max(hold, value.is<Construct>() ? hold_of(context, graph, operand)
                                                : hold_of_variables(graph, operand));
  }
  return hold;
}

sil::Hazards growth_of(const Lowering& context, const FlowGraph& graph, const Expression& value) {
  sil::Hazards growth;
  for_each_node(value, [&](const Expression& node) {
    const auto* call = node.as<Call>();
    if (call == nullptr) return;
    growth = growth + context.space().growth_of_call(graph.function, call->function);
  });
  return growth;
}

sil::Hazards growth_of(const Lowering& context, const FlowGraph& graph,
                       const Statement& statement) {
  sil::Hazards growth;
  for_each_input(statement, [&](const Expression& input) {
    growth = growth + growth_of(context, graph, input);
  });
  return growth;
}

bool allocates(const Lowering& context, const Statement& statement) {
  const auto* macro = statement.as<Macro>();
  bool found =
      macro != nullptr && context.space().allocates(context.source().primitives[macro->primitive]);
  for_each_input(statement, [&](const Expression& input) {
    found = found || expression_allocates(context, input);
  });
  return found;
}

std::vector<sil::Hazards> growth_before_blocks(const Lowering& context, const FlowGraph& graph) {
  std::vector<sil::Hazards> within(graph.blocks.size());
  std::vector<bool> allocating(graph.blocks.size());
  for (const BlockId id : graph.block_ids()) {
    const Block& block = graph[id];
    for_each_block_input(block, [&](const Expression& input) {
      within[id.index] = within[id.index] + growth_of(context, graph, input);
    });
    const auto in_statement = [&](const Statement& each) { return allocates(context, each); };
    const auto in_exit = [&](const Expression& each) {
      return expression_allocates(context, each);
    };
    allocating[id.index] = std::ranges::any_of(block.statements, in_statement) ||
                           std::ranges::any_of(block.exit.operands, in_exit);
  }
  return sil::growth_before_blocks(successor_graph(graph), within, allocating);
}

}  // namespace tenon::mil
