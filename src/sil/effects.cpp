#include "sil/effects.hpp"

#include <algorithm>

#include "sil/call_graph.hpp"
#include "sil/control_flow.hpp"
#include "support/visit.hpp"

namespace tenon::sil {
namespace {

constexpr Effects anything{true, true, true, true, true};

Effects effects_of_intrinsic(Intrinsic intrinsic) {
  switch (intrinsic) {
    case Intrinsic::ref_new:
    case Intrinsic::array_new:
      return {.creates = true};
    case Intrinsic::ref_get:
    case Intrinsic::array_get:
    case Intrinsic::array_freeze:
      return {.reads = true};
    case Intrinsic::ref_set:
    case Intrinsic::ref_clear:
    case Intrinsic::array_set:
    case Intrinsic::vector_copy:
      return {.writes = true};
    case Intrinsic::ref_guard:
    case Intrinsic::ref_unguard:
    case Intrinsic::array_copy:
    case Intrinsic::set_rounding_mode:
    case Intrinsic::opaque:
      return {.reads = true, .writes = true};
    default:
      return {};
  }
}

/// Every cycle has an edge that does not lead to a later block, however they are numbered.
bool jumps_backwards(const Function& function, BlockId block) {
  bool backwards = false;
  for_each_target(function[block].exit.transfer,
                  [&](BlockId target) { backwards = backwards || target <= block; });
  return backwards;
}

/// Calls `update` on each function, and again whenever it says that a callee's facts have changed.
template <class Update>
void solve_callees_first(const Graph& calls, Update update) {
  Graph callers(calls.size());
  std::vector<bool> waiting(calls.size());
  for (std::vector<std::uint32_t>& queue : strongly_connected_components(calls)) {
    for (const std::uint32_t member : queue) waiting[member] = true;
    for (const std::uint32_t member : queue) {
      for (const std::uint32_t callee : calls[member]) {
        if (waiting[callee]) callers[callee].push_back(member);
      }
    }
    for (std::size_t next = 0; next < queue.size(); ++next) {
      const std::uint32_t member = queue[next];
      waiting[member] = false;
      if (!update(member)) continue;
      for (const std::uint32_t caller : callers[member]) {
        if (!waiting[caller]) queue.push_back(caller);
        waiting[caller] = true;
      }
    }
  }
}

}  // namespace

Effects& Effects::operator|=(const Effects& other) {
  reads = reads || other.reads;
  writes = writes || other.writes;
  raises = raises || other.raises;
  creates = creates || other.creates;
  loops = loops || other.loops;
  return *this;
}

Effects effects_of(const Program& program, const Primitive& primitive) {
  Effects effects;
  if (primitive.intrinsic) {
    effects = effects_of_intrinsic(*primitive.intrinsic);
  } else if (primitive.marshals) {
    effects = {.reads = true, .writes = true};
  } else if (!primitive.pure && !primitive.constant) {
    effects = anything;
    // The host may have stored a callback, whose exception comes out of whichever call runs it.
    effects.raises = program.callbacks.size() > 0;
  }
  for (const Slot& parameter : primitive.parameters) {
    if (parameter.callback.valid() || parameter.keeping.outlasts_call()) effects = anything;
    if (parameter.passing == Passing::array) effects.reads = true;
  }
  effects.raises = effects.raises || !primitive.raises.empty();
  return effects;
}

EffectAnalysis::EffectAnalysis(const Program& program)
    : program_(program), effects_(program.functions.size()), returns_(program.functions.size()) {
  const Graph graph = call_graph(program);
  const std::vector<bool> recursive = nodes_on_cycles(graph);
  solve_callees_first(graph, [&](std::uint32_t index) {
    const Function& function = program.functions[FunctionId(index)];
    if (function.removed()) return false;
    Effects effects = summarise(function);
    effects.loops = effects.loops || recursive[index];
    const bool returns = returns_[index] || reaches_return(function);
    const bool changed = effects != effects_[index] || returns != returns_[index];
    effects_[index] = effects;
    returns_[index] = returns;
    return changed;
  });
}

Effects EffectAnalysis::of(FunctionId function) const {
  return function.index < effects_.size() ? effects_[function.index] : anything;
}

Effects EffectAnalysis::of(const Statement& statement) const {
  return match(
      statement.operation, [&](const Call& call) { return of(call.function); },
      [&](const CallPrimitive& call) {
        Effects effects = effects_of(program_, program_.primitives[call.primitive]);
        if (call.fatal) effects.writes |= std::exchange(effects.raises, false);
        return effects;
      },
      [](const CallClosure&) { return anything; }, [](const Force&) { return anything; },
      [](const Suspend&) { return Effects{.creates = true}; },
      [](const Reserve&) { return Effects{.creates = true}; },
      [](const Forward&) { return Effects{.writes = true}; },
      [](const SetGlobal&) { return Effects{.writes = true}; },
      [](const Rebuild&) { return Effects{.writes = true}; },
      [](const auto&) { return Effects{}; });
}

bool EffectAnalysis::may_raise(const Block& block) const {
  return of(block).raises;
}

bool EffectAnalysis::may_return(FunctionId function) const {
  return function.index >= returns_.size() || returns_[function.index];
}

Effects EffectAnalysis::of(const Block& block) const {
  Effects effects = match(
      block.exit.transfer, [&](const TailCall& call) { return of(call.function); },
      [](const TailCallClosure&) { return anything; },
      [](const Raise&) { return Effects{.raises = true}; }, [](const auto&) { return Effects{}; });
  for (const Statement& statement : block.statements) effects |= of(statement);
  return effects;
}

Effects EffectAnalysis::summarise(const Function& function) const {
  Effects total;
  for (const BlockId id : function.block_ids()) {
    Effects effects = of(function[id]);
    if (function[id].handler.valid()) effects.raises = false;
    if (jumps_backwards(function, id)) effects.loops = true;
    total |= effects;
  }
  return total;
}

bool EffectAnalysis::reaches_return(const Function& function) const {
  const auto never_returns = [&](const Statement& statement) {
    const auto* call = std::get_if<Call>(&statement.operation);
    return call != nullptr && !may_return(call->function);
  };
  std::vector<bool> seen(function.blocks.size());
  std::vector<BlockId> pending{entry_block};
  while (!pending.empty()) {
    const Block& block = function[pending.back()];
    pending.pop_back();
    if (std::any_of(block.statements.begin(), block.statements.end(), never_returns)) continue;
    const Transfer& transfer = block.exit.transfer;
    if (std::holds_alternative<Return>(transfer)) return true;
    if (std::holds_alternative<TailCallClosure>(transfer)) return true;
    const auto* call = std::get_if<TailCall>(&transfer);
    if (call != nullptr && may_return(call->function)) return true;
    for_each_target(transfer, [&](BlockId target) {
      if (!seen[target.index]) pending.push_back(target);
      seen[target.index] = true;
    });
  }
  return false;
}

}  // namespace tenon::sil
