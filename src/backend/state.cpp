#include "backend/state.hpp"

#include <set>
#include <utility>

#include "backend/boundary.hpp"
#include "mil/traverse.hpp"

namespace tenon::backend {
namespace {

/// Finds where the code that runs after initialisation stores pointers.
class LateStores {
 public:
  explicit LateStores(const mil::Program& program) : program_(program) {
    IdMap<mil::FunctionId, const mil::Function*> unvisited;
    for (const mil::Function& function : program.functions) unvisited[function.id] = &function;
    std::vector<mil::FunctionId> pending = program.source.roots();
    std::erase(pending, program.source.main);
    while (!pending.empty()) {
      const mil::Function* function = std::exchange(unvisited[pending.back()], nullptr);
      pending.pop_back();
      if (function == nullptr) continue;
      mil::for_each_statement(function->body, [&](const mil::Statement& step) { note(step); });
      mil::for_each_node_in(function->body, [&](const mil::Expression& node) {
        if (const auto* call = node.as<mil::Call>()) pending.push_back(call->function);
      });
    }
  }

  bool may_change(const mil::GlobalVariable& global) const {
    if (!program_.layouts[global.type].has_pointers) return false;
    const bool is_cell =
        std::holds_alternative<sil::Cell>(program_.source.values[global.value].form);
    return globals_.contains(global.value) || (is_cell && is_stored(global.type)) ||
           leads_to_store(global.type);
  }

 private:
  void note(const mil::Statement& statement) {
    if (const auto* assignment = statement.as<mil::Assign>()) note(*assignment);
    if (const auto* macro = statement.as<mil::Macro>()) note(*macro);
    const auto* loop = statement.as<mil::Loop>();
    if (loop != nullptr && loop->start) note(*loop->start);
    if (loop != nullptr && loop->step) note(*loop->step);
  }

  void note(const mil::Assign& assignment) {
    if (const auto* global = assignment.target.as<mil::Global>()) globals_.insert(global->value);
  }

  void note(const mil::Macro& macro) {
    using enum sil::Intrinsic;
    const auto intrinsic = program_.source.primitives[macro.primitive].intrinsic;
    const bool copies = intrinsic == array_copy || intrinsic == vector_copy;
    if (!copies && intrinsic != ref_set && intrinsic != array_set) return;
    const mil::TypeId element = element_of(program_.source, macro.arguments[copies ? 2 : 0].type);
    if (program_.layouts[element].has_pointers)
      stored_.insert(program_.layouts.representation(element));
  }

  bool is_stored(mil::TypeId type) const {
    return type.valid() && stored_.contains(program_.layouts.representation(type));
  }

  bool leads_to_store(mil::TypeId start) const {
    std::set<mil::TypeId> seen{start};
    std::vector<mil::TypeId> pending{start};
    while (!pending.empty()) {
      const mil::TypeId type = pending.back();
      pending.pop_back();
      if (is_stored(element_of(program_.source, type))) return true;
      for (const mil::TypeId part : mil::parts_of(program_.source, type)) {
        if (seen.insert(part).second) pending.push_back(part);
      }
    }
    return false;
  }

  const mil::Program& program_;
  std::set<mil::ValueId> globals_;
  /// The contents of the refs, and the elements of the arrays, that are written.
  std::set<mil::TypeId> stored_;
};

}  // namespace

std::vector<mil::GlobalVariable> changing_globals(const mil::Program& program) {
  const LateStores stores(program);
  std::vector<mil::GlobalVariable> globals = program.globals;
  std::erase_if(globals, [&](const auto& global) { return !stores.may_change(global); });
  return globals;
}

std::vector<mil::TypeId> lent_closures(const mil::Program& program) {
  const sil::Program& source = program.source;
  std::set<mil::TypeId> types;
  for (const mil::Function& function : program.functions) {
    mil::for_each_statement(function.body, [&](const mil::Statement& statement) {
      const auto* macro = statement.as<mil::Macro>();
      if (macro == nullptr) return;
      for (const sil::Slot& slot : source.primitives[macro->primitive].parameters) {
        if (slot.keeping.outlasts_call()) types.insert(slot.type);
      }
    });
  }
  return {types.begin(), types.end()};
}

bool keeps_state(const mil::Program& program) {
  return program.source.component &&
         (!changing_globals(program).empty() || !lent_closures(program).empty());
}

}  // namespace tenon::backend
