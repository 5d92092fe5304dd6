#include "mil/structure/names.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <set>

#include "core/intrinsic_forms.hpp"
#include "mil/expressions.hpp"
#include "support/visit.hpp"

namespace tenon::mil {
namespace {

/// In characters. A longer name would crowd each line that uses it, and a number serves instead.
constexpr std::size_t longest_description = 24;

using Names = std::vector<std::string>;

const char* operator_word(const sil::Primitive& primitive) {
  using enum sil::Intrinsic;
  if (!primitive.intrinsic) return nullptr;
  switch (core::plain_form(*primitive.intrinsic)) {
    case add:
      return "_plus_";
    case subtract:
      return "_minus_";
    case multiply:
      return "_times_";
    case div:
    case quot:
    case divide:
      return "_over_";
    case mod:
    case rem:
      return "_mod_";
    default:
      return nullptr;
  }
}

class Namer {
 public:
  Namer(const sil::Program& source, FlowGraph& graph) : source_(source), graph_(graph) {}

  void run(const Function& function) {
    self_ = source_.functions[function.id].name;
    for (const VariableId parameter : graph_[entry_block].parameters) meet(parameter, {});
    for_each_statement(function.body, [&](const Statement& statement) { note(statement); });
    for_each_node_in(function.body, [&](const Expression& node) { reserve(node); });
    std::stable_partition(order_.begin(), order_.end(),
                          [&](VariableId variable) { return has_first_claim(variable); });
    for (const VariableId variable : order_) ++bearers_[graph_.variables[variable].name];
    Names chosen;
    for (const VariableId variable : order_) chosen.push_back(choose(variable));
    for (std::size_t index = 0; index < order_.size(); ++index) {
      graph_.variables[order_[index]].name = std::move(chosen[index]);
    }
  }

 private:
  bool has_first_claim(VariableId variable) const {
    return graph_.variables[variable].hint.empty() || descriptions_.at(variable).is_parameter;
  }

  /// The function needs these names for other things.
  void reserve(const Expression& node) {
    if (const auto* call = node.as<Call>()) taken_.insert(source_.functions[call->function].name);
    if (const auto* global = node.as<Global>()) globals_.insert(source_.values[global->value].name);
  }

  void note(const Statement& statement) {
    const auto note_assignment = [&](const Assign& assignment) {
      const VariableId variable = variable_of(assignment.target);
      if (variable.valid()) meet(variable, describe(variable, assignment.value));
    };
    if (const auto* assignment = statement.as<Assign>()) note_assignment(*assignment);
    if (const auto* loop = statement.as<Loop>(); loop && loop->start) note_assignment(*loop->start);
    if (const auto* macro = statement.as<Macro>()) {
      for_each_definition(statement, [&](VariableId variable) {
        meet(variable, describe(variable, source_.primitives[macro->primitive], macro->arguments));
      });
    }
  }

  /// Keeps the descriptions that fit every value that the variable is given.
  void meet(VariableId variable, std::optional<Names> names) {
    const auto [entry, is_new] = descriptions_.try_emplace(variable);
    if (is_new) {
      order_.push_back(variable);
      entry->second = {!names, names.value_or(Names())};
      return;
    }
    std::erase_if(entry->second.names, [&](const std::string& name) {
      return !names || std::find(names->begin(), names->end(), name) == names->end();
    });
  }

  /// One word for an operand, or nothing.
  std::string word_for(const Expression& operand) const {
    return match(
        operand.form, [&](const Local& local) { return graph_.variables[local.variable].name; },
        [&](const Global& global) { return source_.values[global.value].name; },
        [&](const Field& field) {
          return source_.constructors[field.constructor].fields[field.index].name;
        },
        [&](const Literal& literal) {
          const auto* number =
              std::get_if<sil::IntegerConstant>(&source_.values[literal.value].form);
          return number != nullptr && number->value >= 0 ? std::to_string(number->value) : "";
        },
        [](const auto&) { return std::string(); });
  }

  static bool is_name(const std::string& word) {
    return !word.empty() && (word.front() < '0' || word.front() > '9');
  }

  /// The variable's name, qualified by each operand that has one.
  Names qualified(VariableId variable, const std::vector<Expression>& operands) const {
    const std::string& name = graph_.variables[variable].name;
    Names names;
    for (const Expression& operand : operands) {
      const std::string word = word_for(operand);
      if (is_name(word) && word != name) names.insert(names.begin(), word + "_" + name);
    }
    return names;
  }

  Names describe(VariableId variable, const sil::Primitive& primitive,
                 const std::vector<Expression>& operands) const {
    if (!primitive.intrinsic) return {primitive.name + "_" + graph_.variables[variable].name};
    const char* word = operator_word(primitive);
    if (word == nullptr) return qualified(variable, operands);
    const std::string left = word_for(operands[0]);
    const std::string right = word_for(operands[1]);
    return is_name(left) && !right.empty() ? Names{left + word + right} : Names();
  }

  Names describe(VariableId variable, const Expression& value) const {
    if (const auto* call = value.as<Primitive>()) {
      return describe(variable, source_.primitives[call->primitive], value.operands);
    }
    if (value.is<Field>()) return qualified(variable, value.operands);
    if (!value.is<Call>()) return {};
    const std::string& callee = source_.functions[value.as<Call>()->function].name;
    const auto is_field = [](const Expression& operand) { return operand.is<Field>(); };
    std::vector<Expression> fields;
    std::copy_if(value.operands.begin(), value.operands.end(), std::back_inserter(fields),
                 is_field);
    Names names = qualified(variable, fields);
    if (callee != self_) names.push_back(callee + "_" + graph_.variables[variable].name);
    return names;
  }

  std::string choose(VariableId id) {
    const FlowVariable& variable = graph_.variables[id];
    const std::string& name = variable.name;
    Names candidates = descriptions_[id].names;
    std::erase_if(candidates, [](const auto& each) { return each.size() > longest_description; });
    if (globals_.contains(name)) candidates.insert(candidates.begin(), "new_" + name);
    const bool keeps_name = has_first_claim(id) || bearers_[name] == 1;
    candidates.insert(keeps_name ? candidates.begin() : candidates.end(), name);
    if (name == "i" || name == "j") candidates.insert(candidates.end(), {"j", "k"});
    if (!has_first_claim(id) && source_.datatype(variable.type) != nullptr) {
      candidates.push_back(name_for_type(source_, variable.type));
    }
    for (const char* prefix : {"other_", "third_", "fourth_"}) candidates.push_back(prefix + name);
    for (const std::string& candidate : candidates) {
      const bool is_anothers = candidate != name && bearers_.contains(candidate);
      if (!is_anothers && !globals_.contains(candidate) && taken_.insert(candidate).second) {
        return candidate;
      }
    }
    return name;
  }

  struct Description {
    bool is_parameter = false;
    Names names{};
  };

  const sil::Program& source_;
  FlowGraph& graph_;
  /// The function's own name, which says nothing about a result.
  std::string self_;
  std::vector<VariableId> order_;
  std::map<VariableId, Description> descriptions_;
  /// How many variables start with each name.
  std::map<std::string, int> bearers_;
  std::set<std::string> taken_;
  std::set<std::string> globals_;
};

}  // namespace

std::string name_for_type(const sil::Program& source, TypeId type) {
  if (type == source.bool_type) return "flag";
  if (type == source.string_type) return "text";
  if (type == source.exn_type) return "raised";
  // The last word of a datatype's name is its type constructor: `int_list`, `string_int_pair`.
  const auto last_word = [](const std::string& name) {
    const std::string word = name.substr(name.find_last_of("_.") + 1);
    return word.size() > 1 && word.front() >= 'a' && word.front() <= 'z' ? word : "value";
  };
  return match(
      source.types[type],
      [](sil::Scalar scalar) -> std::string {
        if (scalar == sil::Scalar::character) return "character";
        return core::is_word(scalar) ? "bits" : "number";
      },
      [&](const sil::Datatype& data) { return last_word(data.name); },
      [&](const sil::ForeignType& foreign) { return last_word(foreign.name); },
      [](const sil::RefType&) -> std::string { return "cell"; },
      [](const sil::ArrayType&) -> std::string { return "items"; },
      [](const auto&) -> std::string { return "value"; });
}

void name_after_arguments(FlowGraph& graph) {
  std::map<VariableId, std::set<std::string>> offers;
  for (const BlockId id : graph.block_ids()) {
    const Exit& exit = graph[id].exit;
    if (exit.kind != ExitKind::jump || exit.targets.front() > id) continue;
    for (std::size_t index = 0; index < exit.operands.size(); ++index) {
      const VariableId argument = variable_of(exit.operands[index]);
      if (!argument.valid() || graph.variables[argument].name.empty()) continue;
      offers[graph[exit.targets.front()].parameters[index]].insert(graph.variables[argument].name);
    }
  }
  for (const auto& [parameter, names] : offers) {
    // A name such as `rest` or `l` is right for a part, and wrong for the whole.
    const std::string& name = *names.begin();
    const bool is_plural = name.size() > 1 && name.back() == 's';
    if (names.size() == 1 && is_plural) graph.variables[parameter].hint = name;
  }
}

void distinguish_names(const sil::Program& source, FlowGraph& graph, const Function& function) {
  Namer(source, graph).run(function);
}

}  // namespace tenon::mil
