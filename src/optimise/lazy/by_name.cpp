#include <algorithm>

#include "optimise/lazy/passes.hpp"
#include "optimise/lazy/sites.hpp"
#include "optimise/simplify/simplify.hpp"
#include "sil/call_graph.hpp"
#include "sil/lifetime.hpp"

namespace tenon::optimise {

using namespace sil;

namespace {

/// Inlining a call may bring a further suspension and its use together.
constexpr int most_by_name_rounds = 4;

bool call_where_forced(const Program& program, Function& function,
                       const std::vector<bool>& wanted) {
  const std::map<ValueId, Mentions> locals = find_mentions(program, function, wanted);
  if (locals.empty()) return false;
  const ControlEdges edges(function);
  const auto forces = [&](Point use) {
    const Statement* statement = statement_at(function, use);
    return statement != nullptr && is<Force>(*statement);
  };
  bool changed = false;
  for (const auto& [local, mentions] : locals) {
    const Statement* made = statement_at(function, mentions.definition);
    if (made == nullptr || !is<Suspend>(*made)) continue;
    if (!std::all_of(mentions.uses.begin(), mentions.uses.end(), forces)) continue;
    if (!Lifetime(edges, mentions).is_used_once()) continue;
    for (const Point use : mentions.uses) {
      Statement& force = function[use.block].statements[use.index];
      force.operation = Call{std::get<Suspend>(made->operation).function};
      force.operands = made->operands;
      changed = true;
    }
  }
  return changed;
}

}  // namespace

void call_by_name(Program& program) {
  for (int round = 0; round < most_by_name_rounds && has_suspensions(program); ++round) {
    remove_unreachable_functions(program);
    const std::vector<bool> wanted = types_holding_suspensions(program);
    bool changed = false;
    for (Function& function : program.functions)
      changed |= call_where_forced(program, function, wanted);
    if (!changed) return;
    simplify(program);
  }
}

}  // namespace tenon::optimise
