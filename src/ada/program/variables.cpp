#include "ada/program/variables.hpp"

#include "mil/traverse.hpp"

namespace tenon::ada {
namespace {

/// What a function does to its variables, besides reading them.
struct Changes {
  IdMap<mil::VariableId, bool> is_assigned{};
  /// For a variable whose address is taken, the type of that ref.
  IdMap<mil::VariableId, mil::TypeId> ref_types{};
};

void note_target(const AdaEmission& context, const mil::Expression& target, Changes& changes) {
  if (const auto* local = target.as<mil::Local>()) {
    changes.is_assigned[local->variable] = true;
  } else if (target.is<mil::Field>() &&
             context.program.layouts[target.operands[0].type].shape == mil::Shape::flat) {
    note_target(context, target.operands[0], changes);
  }
}

void note_macro(const AdaEmission& context, const mil::Macro& macro, Changes& changes) {
  for (const mil::VariableId result : macro.results) changes.is_assigned[result] = true;
  for (const mil::Continuation& continuation : macro.raises) {
    if (continuation.argument.valid()) changes.is_assigned[continuation.argument] = true;
  }
  const mil::PrimitiveUsage& usage = context.inventory.primitives.at(macro.primitive).usage;
  for (std::size_t position = 0; position < macro.arguments.size(); ++position) {
    if (usage.arguments[position] == mil::Freedom::copy) {
      note_target(context, macro.arguments[position], changes);
    }
  }
}

Changes changes_in(const AdaEmission& context, const mil::Function& function) {
  Changes changes;
  mil::for_each_statement(function.body, [&](const mil::Statement& statement) {
    if (const auto* step = statement.as<mil::Assign>()) note_target(context, step->target, changes);
    if (const auto* macro = statement.as<mil::Macro>()) note_macro(context, *macro, changes);
  });
  mil::for_each_node_in(function.body, [&](const mil::Expression& node) {
    const auto* local = node.is<mil::Address>() ? node.operands[0].as<mil::Local>() : nullptr;
    if (local == nullptr) return;
    changes.is_assigned[local->variable] = true;
    changes.ref_types[local->variable] = node.type;
  });
  return changes;
}

}  // namespace

std::vector<Variable> declare_variables(const AdaEmission& context, const mil::Function& function,
                                        ExpressionWriter& expressions, Subprogram& code) {
  const Changes changes = changes_in(context, function);
  const auto declare = [&](mil::VariableId id, const std::string& initial) {
    const mil::TypeId ref = changes.ref_types[id];
    const bool is_cell = ref.valid() && context.contents(ref) != "all";
    std::string type = ref.valid() ? "aliased " + context.cell_type(ref)
                                   : context.type(function.variables[id].type);
    if (!initial.empty()) type += " := " + (is_cell ? "(Contents => " + initial + ")" : initial);
    expressions.objects[id] = code.add(function.variables[id].name, type).text;
    expressions.variables[id] = expressions.objects[id] + (is_cell ? ".Contents" : "");
  };

  std::vector<Variable> parameters;
  for (const mil::VariableId id : function.parameters) {
    const mil::Variable& variable = function.variables[id];
    const bool is_copied = changes.is_assigned[id] || context.inventory.exposed_parameters.contains(
                                                          {function.id, parameters.size()});
    const std::string hint = identifier_for(variable.name);
    const std::string name = code.names.claim(is_copied ? "initial_" + hint : hint);
    parameters.push_back({name, context.type(variable.type)});
    if (is_copied) {
      declare(id, name);
    } else {
      expressions.variables[id] = name;
    }
  }
  for (const mil::VariableId id : function.variables.ids()) {
    if (expressions.variables[id].empty()) declare(id, "");
  }
  return parameters;
}

}  // namespace tenon::ada
