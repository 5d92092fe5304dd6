#include "mil/graph/effects.hpp"

#include "support/visit.hpp"

namespace tenon::mil {
namespace {

sil::Effects primitive_effects(const Lowering& context, PrimitiveId primitive) {
  return sil::effects_of(context.source(), context.source().primitives[primitive]);
}

sil::Effects call_effects(const Lowering& context, FunctionId callee,
                          const std::vector<Expression>& arguments) {
  sil::Effects effects = context.effects().of(callee);
  for (const Expression& argument : arguments) {
    const sil::Datatype* data = context.source().datatype(argument.type);
    if (data != nullptr && data->overwritten) effects.reads = true;
  }
  return effects;
}

}  // namespace

sil::Effects own_effects(const Lowering& context, const FlowGraph& graph, const Expression& node) {
  return match(
      node.form,
      [&](const Local& local) {
        return sil::Effects{.reads = graph.variables[local.variable].storage == Storage::memory};
      },
      [&](const Global& global) {
        const auto& form = context.source().values[global.value].form;
        return sil::Effects{.reads = std::holds_alternative<sil::Cell>(form)};
      },
      [](const Field& field) { return sil::Effects{.reads = field.changes}; },
      [&](const Call& call) { return call_effects(context, call.function, node.operands); },
      [&](const Primitive& call) { return primitive_effects(context, call.primitive); },
      [](const Pending&) { return sil::Effects{.reads = true}; },
      [](const Caught&) { return sil::Effects{.reads = true, .writes = true, .raises = true}; },
      [](const auto&) { return sil::Effects{}; });
}

sil::Effects effects_of(const Lowering& context, const FlowGraph& graph,
                        const Expression& expression) {
  sil::Effects effects = own_effects(context, graph, expression);
  // Taking a variable's address does not read it.
  if (expression.is<Address>() && expression.operands.front().is<Local>()) return effects;
  for (const Expression& operand : expression.operands) {
    effects |= effects_of(context, graph, operand);
  }
  return effects;
}

sil::Effects effects_of(const Lowering& context, const FlowGraph& graph,
                        const Statement& statement) {
  sil::Effects effects = match(
      statement.form,
      [&](const Assign&) {
        const VariableId variable = assigned_variable(statement);
        return sil::Effects{.writes = !variable.valid() ||
                                      graph.variables[variable].storage == Storage::memory};
      },
      [](const Evaluate&) { return sil::Effects{}; },
      [&](const Macro& macro) { return primitive_effects(context, macro.primitive); },
      [](const auto&) { return sil::Effects{.raises = true}; });
  for_each_input(statement,
                 [&](const Expression& input) { effects |= effects_of(context, graph, input); });
  return effects;
}

}  // namespace tenon::mil
