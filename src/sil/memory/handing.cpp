#include "sil/memory/handing.hpp"

#include <algorithm>

#include "sil/call_graph.hpp"
#include "sil/lifetime.hpp"
#include "sil/memory/retention.hpp"
#include "sil/tail_call_graph.hpp"

namespace tenon::sil {
namespace {

class HandedParameterFinder {
 public:
  explicit HandedParameterFinder(const Program& program) : program_(program), retention_(program) {}

  std::set<ValueId> run() {
    if (!retention_.applies()) return {};
    const std::vector<FunctionId> callees_first = reachable_functions(program_);
    const IdMap<FunctionId, bool> escaping = escaping_functions(program_);
    for (bool changed = true; changed;) {
      changed = false;
      for (const FunctionId id : callees_first) {
        if (retention_.walks(id) && !escaping[id])
          changed |= choose_parameters(program_.functions[id]);
      }
    }
    return std::move(chosen_);
  }

 private:
  bool choose_parameters(const Function& function) {
    const ControlEdges edges(function);
    const auto mentions = find_mentions(program_, function, retention_.retaining_types());
    const std::vector<bool> walking = retention_.walking_blocks(function);
    bool changed = false;
    for (const ValueId parameter : function.parameters()) {
      if (!mentions.contains(parameter) || chosen_.contains(parameter)) continue;
      const Lifetime lifetime(edges, mentions.at(parameter));
      for (const BlockId block : function.block_ids()) {
        const bool dead_in_loop = walking[block.index] && !lifetime.is_live_into(block);
        if (!dead_in_loop && !is_dropped_for_call(function, block, parameter, lifetime)) continue;
        changed |= chosen_.insert(parameter).second;
      }
    }
    return changed;
  }

  /// Whether the block calls a function that walks, during which nothing needs the parameter.
  bool is_dropped_for_call(const Function& function, BlockId id, ValueId parameter,
                           const Lifetime& lifetime) const {
    const auto drops = [&](FunctionId callee, const std::vector<ValueId>& arguments, int index) {
      if (!retention_.walks(callee) || lifetime.is_live_after({id, index})) return false;
      const auto place = std::find(arguments.begin(), arguments.end(), parameter);
      return place == arguments.end() ||
             chosen_.contains(program_.functions[callee].parameters()[place - arguments.begin()]);
    };
    const Block& block = function[id];
    int index = 0;
    for (const Statement& statement : block.statements) {
      const auto* call = std::get_if<Call>(&statement.operation);
      if (call != nullptr && drops(call->function, statement.operands, index)) return true;
      ++index;
    }
    return tail_callee(block).valid() && drops(tail_callee(block), block.exit.operands, index);
  }

  const Program& program_;
  const Retention retention_;
  std::set<ValueId> chosen_;
};

}  // namespace

std::set<ValueId> find_parameters_to_hand_over(const Program& program) {
  return HandedParameterFinder(program).run();
}

}  // namespace tenon::sil
