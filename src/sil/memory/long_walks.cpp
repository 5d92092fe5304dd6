#include "sil/memory/long_walks.hpp"

#include <algorithm>
#include <set>

#include "sil/call_graph.hpp"
#include "sil/control_flow.hpp"
#include "sil/local_flow.hpp"

namespace tenon::sil {
namespace {

/// Finds the functions that compute a cell of a stream.
class ThunkFinder {
 public:
  ThunkFinder(const Program& program, const Retention& retention)
      : program_(program), retention_(retention) {
    for_each_primitive_call(
        program, [&](const Statement& statement, PrimitiveId id) { survey(statement, id); });
    memoised_ = reachable_from(reversed(local_flow(program, retention.retaining_types())), states_);
  }

  std::vector<bool> run() const {
    std::vector<bool> thunks(program_.functions.size());
    for (const FunctionId id : live_functions(program_)) {
      const Function& function = program_.functions[id];
      if (fills_suspension(function)) thunks[id.index] = true;
      for (const Block& block : function.blocks) {
        for (const Statement& statement : block.statements) {
          const auto* call = std::get_if<Call>(&statement.operation);
          if (call != nullptr && is_memoised(statement)) thunks[call->function.index] = true;
        }
      }
    }
    // What is in a recursion with one, as the evaluators are, runs as often.
    const std::vector<bool> recursing = nodes_on_cycles_through(call_graph(program_), thunks);
    for (std::size_t index = 0; index < thunks.size(); ++index) {
      if (recursing[index]) thunks[index] = true;
    }
    return thunks;
  }

 private:
  void survey(const Statement& statement, PrimitiveId primitive) {
    const auto intrinsic = program_.primitives[primitive].intrinsic;
    if (intrinsic == Intrinsic::ref_new) made_.insert(statement.results.front());
    if (intrinsic == Intrinsic::ref_get) read_.insert(statement.operands.front());
    if (!retention_.overwrites_state(statement)) return;
    const ValueId cell = statement.operands.front();
    const ValueId state = statement.operands.back();
    if (is_suspension_state(program_, program_.type_of(state))) {
      written_suspensions_.insert(cell);
    } else if (!made_.contains(cell)) {
      states_.push_back(state.index);
    }
  }

  /// A `force` looks at a suspension before it writes it, and a suspension's own code does not.
  /// `eval` does both to its parameter, and has no result.
  bool fills_suspension(const Function& function) const {
    const auto is_written = [&](ValueId each) { return written_suspensions_.contains(each); };
    bool fills = function.results.empty() && std::ranges::any_of(function.parameters(), is_written);
    for (const Block& block : function.blocks) {
      for_each_definition(block, [&](ValueId local) {
        fills = fills || (is_written(local) && !read_.contains(local) && !made_.contains(local));
      });
    }
    return fills;
  }

  /// A thunk that is written by hand returns the value, which its caller stores.
  bool is_memoised(const Statement& call) const {
    return std::ranges::any_of(call.results,
                               [&](ValueId result) { return memoised_[result.index]; });
  }

  const Program& program_;
  const Retention& retention_;
  // Refs.
  std::set<ValueId> made_;
  std::set<ValueId> read_;
  std::set<ValueId> written_suspensions_;
  /// The indices of the values that are stored in the cells of streams that are written by hand.
  std::vector<std::uint32_t> states_;
  /// By value index, whether it becomes a part of one of those.
  std::vector<bool> memoised_;
};

/// Whether the statement puts one more cell on something that a loop gathers.
bool gathers(const Program& program, const std::vector<bool>& feeds_itself,
             const Statement& statement) {
  if (!std::holds_alternative<Construct>(statement.operation)) return false;
  const ValueId cell = statement.results.front();
  return feeds_itself[cell.index] &&
         std::ranges::count(program.types_of(statement.operands), program.type_of(cell)) > 0;
}

/// Whether a loop may lengthen a stream without gathering. One that gathers on every round keeps as
/// much as a stale pointer would.
bool has_long_walk(const Program& program, const Retention& retention,
                   const std::vector<bool>& feeds_itself, const Function& function) {
  const auto gathering = [&](const Statement& each) {
    return gathers(program, feeds_itself, each);
  };
  Graph successors = successor_graph(function);
  for (const BlockId block : function.block_ids()) {
    if (std::ranges::any_of(function[block].statements, gathering)) successors[block.index].clear();
  }
  const std::vector<bool> walking =
      nodes_on_cycles_through(successors, retention.updating_blocks(function));
  return std::ranges::count(walking, true) > 0;
}

}  // namespace

std::vector<bool> find_long_walkers(const Program& program, const Retention& retention) {
  if (!retention.applies()) return std::vector<bool>(program.functions.size());
  const std::vector<bool> thunks = ThunkFinder(program, retention).run();
  Graph calls = call_graph(program);
  for (std::vector<std::uint32_t>& callees : calls) {
    std::erase_if(callees, [&](std::uint32_t callee) { return thunks[callee]; });
  }
  std::vector<std::uint32_t> roots;
  for (const FunctionId root : program.roots()) roots.push_back(root.index);
  const std::vector<bool> outside_thunks = reachable_from(calls, std::move(roots));

  const std::vector<bool> feeds_itself =
      nodes_on_cycles(local_flow(program, std::vector<bool>(program.types.size(), true)));
  std::vector<std::uint32_t> looping;
  for (const FunctionId id : live_functions(program)) {
    if (!outside_thunks[id.index]) {
      calls[id.index].clear();
    } else if (has_long_walk(program, retention, feeds_itself, program.functions[id])) {
      looping.push_back(id.index);
    }
  }
  return reachable_from(reversed(calls), std::move(looping));
}

}  // namespace tenon::sil
