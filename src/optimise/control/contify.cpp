#include "optimise/control/contify.hpp"

#include <map>

#include "optimise/calls/tail_group.hpp"
#include "optimise/rewrite/editing.hpp"
#include "sil/call_graph.hpp"
#include "sil/control_flow.hpp"
#include "sil/tail_call_graph.hpp"

namespace tenon::optimise {

using namespace sil;

namespace {

/// As `size_of` counts, for a function with all that it absorbs. C compilers are slow on huge ones.
constexpr std::size_t host_size_limit = 1000;

/// The functions that must stay functions: those with a caller that waits for them, and those that
/// the reader will look for, unless a cycle of tail calls would merge them anyway.
IdMap<FunctionId, bool> independent_functions(const Program& program, const Graph& tail_calls) {
  IdMap<FunctionId, bool> independent = escaping_functions(program);
  const std::vector<bool> cyclic = nodes_on_cycles(tail_calls);
  for (const FunctionId id : live_functions(program)) {
    if (program.functions[id].top_level && !cyclic[id.index]) independent[id] = true;
    for (const Block& block : program.functions[id].blocks) {
      for (const Statement& statement : block.statements) {
        const auto* call = std::get_if<Call>(&statement.operation);
        if (call != nullptr) independent[call->function] = true;
      }
    }
  }
  return independent;
}

/// For each function, the one independent function from which all its tail calls come, or itself.
IdMap<FunctionId, FunctionId> find_hosts(const Program& program) {
  const Graph tail_calls = tail_call_graph(program);
  const auto independent = independent_functions(program, tail_calls);
  const std::vector<FunctionId> callees_first = reachable_functions(program);
  IdMap<FunctionId, std::vector<FunctionId>> callers;
  IdMap<FunctionId, FunctionId> hosts;
  for (const FunctionId id : callees_first) {
    for (const std::uint32_t callee : tail_calls[id.index])
      callers[FunctionId(callee)].push_back(id);
    if (independent[id]) hosts[id] = id;
  }
  const auto common_host = [&](FunctionId id) {
    FunctionId common;
    for (const FunctionId caller : callers[id]) {
      if (caller == id || !hosts[caller].valid()) continue;
      if (common.valid() && common != hosts[caller]) return id;
      common = hosts[caller];
    }
    return common;
  };
  for (bool changed = true; changed;) {
    changed = false;
    for (auto id = callees_first.rbegin(); id != callees_first.rend(); ++id) {
      if (hosts[*id] == *id) continue;
      const FunctionId found = common_host(*id);
      changed |= found != hosts[*id];
      hosts[*id] = found;
    }
  }
  return hosts;
}

}  // namespace

void contify(Program& program) {
  remove_unreachable_functions(program);
  const auto hosts = find_hosts(program);
  std::map<FunctionId, std::vector<FunctionId>> guests;
  for (const FunctionId id : live_functions(program)) {
    if (hosts[id] != id) guests[hosts[id]].push_back(id);
  }
  for (const auto& [host, group] : guests) {
    std::size_t size = size_of(program.functions[host]);
    for (const FunctionId guest : group) size += size_of(program.functions[guest]);
    if (size > host_size_limit) continue;
    absorb(program, program.functions[host], group);
    remove_unreachable_blocks(program.functions[host]);
  }
}

}  // namespace tenon::optimise
