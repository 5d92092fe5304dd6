#include <algorithm>
#include <set>

#include "mil/expressions.hpp"
#include "mil/graph/liveness.hpp"
#include "mil/passes.hpp"
#include "mil/structure/names.hpp"

namespace tenon::mil {
namespace {

/// In a function with more variables than this, they share by type alone, whatever their names.
constexpr std::size_t most_distinct_variables = 400;

class Coalescer {
 public:
  Coalescer(Lowering& context, FlowGraph& graph)
      : source_(context.source()), graph_(graph), lifetimes_(find_lifetimes(context, graph)) {
    for (const VariableId variable : graph.variables.ids()) leaders_.push_back(variable);
  }

  void run() {
    // A copy on a loop's back edge costs the most, so those get the first chance.
    join_arguments(true);
    join_arguments(false);
    choose_names();
    share_by_name();
    rename();
  }

 private:
  VariableId leader(VariableId variable) {
    while (leaders_[variable.index] != variable) {
      variable = leaders_[variable.index] = leaders_[leaders_[variable.index].index];
    }
    return variable;
  }

  bool try_to_join(VariableId kept, VariableId other) {
    kept = leader(kept);
    other = leader(other);
    const auto in_memory = [&](VariableId variable) {
      return graph_.variables[variable].storage == Storage::memory;
    };
    if (kept == other || in_memory(kept) || in_memory(other) ||
        lifetimes_[kept.index].overlaps(lifetimes_[other.index])) {
      return false;
    }
    lifetimes_[kept.index].absorb(lifetimes_[other.index]);
    leaders_[other.index] = kept;
    sil::Hold& hold = graph_.variables[kept].hold;
    hold = std::max(hold, graph_.variables[other].hold);
    return true;
  }

  void join_arguments(bool backwards) {
    for (std::size_t index = graph_.blocks.size(); index-- > 0;) {
      const Exit& exit = graph_.blocks[index].exit;
      if (exit.kind != ExitKind::jump || (exit.targets[0].index <= index) != backwards) continue;
      const auto& parameters = graph_[exit.targets[0]].parameters;
      for (std::size_t position = 0; position < parameters.size(); ++position) {
        const VariableId argument = variable_of(exit.operands[position]);
        if (argument.valid()) try_to_join(parameters[position], argument);
      }
    }
  }

  /// A merged variable takes the first name among its parameters, and then among the rest.
  void choose_names() {
    std::vector<VariableId> order;
    for (const Block& block : graph_.blocks) {
      order.insert(order.end(), block.parameters.begin(), block.parameters.end());
    }
    for (const VariableId variable : graph_.variables.ids()) order.push_back(variable);
    std::vector<std::string> names(leaders_.size());
    std::vector<std::string> hints(leaders_.size());
    for (const VariableId variable : order) {
      const std::size_t index = leader(variable).index;
      if (names[index].empty()) names[index] = graph_.variables[variable].name;
      if (hints[index].empty()) hints[index] = graph_.variables[variable].hint;
    }
    for (const VariableId id : graph_.variables.ids()) {
      FlowVariable& variable = graph_.variables[id];
      if (hints[id.index].empty()) hints[id.index] = name_for_type(source_, variable.type);
      variable.hint = names[id.index].empty() ? hints[id.index] : "";
      variable.name = names[id.index].empty() ? hints[id.index] : names[id.index];
    }
  }

  /// Offers each variable the one of its kind that dies first.
  void share_by_name() {
    // Putting a parameter to another use would mislead the reader.
    std::set<VariableId> parameters;
    for (const VariableId each : graph_[entry_block].parameters) parameters.insert(leader(each));
    std::vector<VariableId> order;
    for (const VariableId variable : graph_.variables.ids()) {
      const bool in_memory = graph_.variables[variable].storage == Storage::memory;
      if (lifetimes_[variable.index].empty() || in_memory || parameters.contains(variable))
        continue;
      order.push_back(variable);
    }
    std::stable_sort(order.begin(), order.end(), [&](VariableId left, VariableId right) {
      return lifetimes_[left.index].begin() < lifetimes_[right.index].begin();
    });
    const bool crowded = order.size() > most_distinct_variables;
    std::map<std::pair<TypeId, std::string>, std::set<std::pair<std::uint32_t, VariableId>>> kinds;
    for (VariableId variable : order) {
      const FlowVariable& details = graph_.variables[variable];
      auto& kind = kinds[{details.type, crowded ? "" : details.name}];
      if (!kind.empty() && try_to_join(kind.begin()->second, variable)) {
        variable = kind.begin()->second;
        kind.erase(kind.begin());
      }
      kind.emplace(lifetimes_[variable.index].end(), variable);
    }
  }

  void rename() {
    const auto rename_node = [&](Expression& node) {
      if (node.is<Local>()) node.form = Local{leader(variable_of(node))};
    };
    for (Block& block : graph_.blocks) {
      for (VariableId& parameter : block.parameters) parameter = leader(parameter);
      for_each_node_in(block.statements, rename_node);
      for (Statement& statement : block.statements) {
        for_each_definition(statement, [&](VariableId& set) { set = leader(set); });
      }
      for (Expression& operand : block.exit.operands) for_each_node(operand, rename_node);
      std::erase_if(block.statements, [](const Statement& statement) {
        const VariableId target = assigned_variable(statement);
        return target.valid() && variable_of(statement.as<Assign>()->value) == target;
      });
    }
  }

  const sil::Program& source_;
  FlowGraph& graph_;
  /// A leader's covers all the variables that it stands for, whose own are then empty.
  std::vector<Lifetime> lifetimes_;
  std::vector<VariableId> leaders_;
};

}  // namespace

void coalesce_variables(Lowering& context, FlowGraph& graph) {
  Coalescer(context, graph).run();
}

}  // namespace tenon::mil
