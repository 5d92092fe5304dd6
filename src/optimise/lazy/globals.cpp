#include <set>

#include "optimise/control/localise.hpp"
#include "optimise/data/repetition.hpp"
#include "optimise/lazy/passes.hpp"
#include "optimise/lazy/rewriting.hpp"
#include "optimise/lazy/sites.hpp"
#include "optimise/rewrite/editing.hpp"
#include "optimise/simplify/inliner.hpp"
#include "sil/call_graph.hpp"
#include "sil/control_flow.hpp"
#include "sil/memory/retention.hpp"

namespace tenon::optimise {

using namespace sil;

namespace {

/// As `size_of` counts, how much code may move into `main`.
constexpr std::size_t size_budget = 4000;

/// For each function that runs at most once, the function that calls it. `main` is its own.
IdMap<FunctionId, FunctionId> find_sole_callers(const Program& program) {
  const std::vector<FunctionId> callees_first = reachable_functions(program);
  IdMap<FunctionId, FunctionId> callers;
  IdMap<FunctionId, bool> repeated = escaping_functions(program);
  for (const FunctionId id : callees_first) {
    const Function& function = program.functions[id];
    const std::vector<std::size_t> loops = outermost_loops(function);
    for (const BlockId block : function.block_ids()) {
      for_each_call(function[block], [&](FunctionId callee, const auto&) {
        if (loops[block.index] != 0 || callers[callee].valid()) repeated[callee] = true;
        callers[callee] = id;
      });
    }
  }
  IdMap<FunctionId, FunctionId> sole;
  sole[program.main] = program.main;
  for (auto id = callees_first.rbegin(); id != callees_first.rend(); ++id) {
    if (!repeated[*id] && sole[callers[*id]].valid()) sole[*id] = callers[*id];
  }
  return sole;
}

/// The functions that set or read each global that holds a suspension or a stream.
std::map<ValueId, std::set<FunctionId>> find_users(const Program& program) {
  const Retention retention(program);
  const std::vector<bool> holders = types_holding_suspensions(program);
  std::map<ValueId, std::set<FunctionId>> users;
  for (const FunctionId id : live_functions(program)) {
    const auto note = [&](ValueId value) {
      const bool is_global = std::holds_alternative<Global>(program.values[value].form);
      const TypeId type = program.type_of(value);
      if (is_global && (holders[type.index] || retention.retains(type))) users[value].insert(id);
    };
    for (const Block& block : program.functions[id].blocks) {
      for_each_operand(block, note);
      for (const Statement& statement : block.statements) {
        if (const auto* set = std::get_if<SetGlobal>(&statement.operation)) note(set->global);
      }
    }
  }
  return users;
}

/// The functions that must become part of `main` for their globals to be its locals.
std::set<FunctionId> choose_functions(const Program& program) {
  const IdMap<FunctionId, FunctionId> callers = find_sole_callers(program);
  std::set<FunctionId> chosen{program.main};
  std::size_t total = 0;
  for (const auto& [global, users] : find_users(program)) {
    std::set<FunctionId> added;
    std::size_t size = 0;
    bool run_once = true;
    for (FunctionId user : users) {
      run_once = run_once && callers[user].valid();
      for (; run_once && !chosen.contains(user) && added.insert(user).second;
           user = callers[user]) {
        size += size_of(program.functions[user]);
      }
    }
    if (!run_once || total + size > size_budget) continue;
    total += size;
    chosen.merge(added);
  }
  return chosen;
}

/// Returns whether `main` had a call of any of them.
bool inline_into_main(Program& program, const std::set<FunctionId>& chosen) {
  bool changed = false;
  for (Block& block : program.functions[program.main].blocks) {
    const auto* call = std::get_if<TailCall>(&block.exit.transfer);
    if (call != nullptr && chosen.contains(call->function)) demote_tail_call(program, block, {});
  }
  expand_statements(program, program.main, [&](Builder& code, const Statement& statement) {
    const auto* call = std::get_if<Call>(&statement.operation);
    if (call == nullptr || !chosen.contains(call->function)) return false;
    const BlockId rest = code.add_block(statement.results);
    const BlockId entry = append_returning_body(program, code.function(), call->function, rest);
    code.exit(Jump{entry}, statement.operands);
    code.enter(rest);
    changed = true;
    return true;
  });
  return changed;
}

}  // namespace

void localise_suspensions(Program& program) {
  if (!has_suspensions(program) && !Retention(program).applies()) return;
  tidy_functions(program);
  const std::set<FunctionId> chosen = choose_functions(program);
  for (bool changed = true; changed;) changed = inline_into_main(program, chosen);
  tidy_functions(program);
  localise_globals(program);
}

}  // namespace tenon::optimise
