#include "optimise/lazy/behaviour.hpp"

#include <algorithm>

#include "optimise/rewrite/loops.hpp"
#include "sil/call_graph.hpp"

namespace tenon::optimise {

using namespace sil;

namespace {

/// Making a suspension does nothing that a program can see.
bool makes_suspension(const Statement& statement) {
  return is<Suspend>(statement) || is<Reserve>(statement) || is<Forward>(statement);
}

std::vector<std::uint32_t> functions_with_handlers(const Program& program) {
  std::vector<std::uint32_t> found;
  for (const FunctionId id : program.functions.ids()) {
    for (const Block& block : program.functions[id].blocks) {
      if (std::holds_alternative<Handle>(block.exit.transfer)) found.push_back(id.index);
    }
  }
  return found;
}

std::vector<std::uint32_t> functions_that_may_overrun(const Program& program) {
  std::vector<std::uint32_t> found;
  for (const FunctionId id : program.functions.ids()) {
    for (const Block& block : program.functions[id].blocks) {
      for (const Statement& statement : block.statements) {
        if (may_overrun(program, statement)) found.push_back(id.index);
      }
    }
  }
  return found;
}

}  // namespace

Behaviour::Behaviour(const Program& program)
    : program_(program), origins_(find_origins(program)), model_(program) {
  build_model();
  raise_on_reentry();
  effects_.emplace(model_);
  raised_.emplace(model_);
  catchable_.emplace(model_);
  const Graph calls = call_graph(model_);
  const Graph callers = reversed(calls);
  reaches_handler_ = reachable_from(callers, functions_with_handlers(model_));
  reaches_overrun_ = reachable_from(callers, functions_that_may_overrun(model_));
  runs_at_exit_.resize(calls.size());
  if (model_.uncaught.valid()) runs_at_exit_ = reachable_from(calls, {model_.uncaught.index});
}

void Behaviour::build_model() {
  for (const auto& [type, origin] : origins_) {
    Block body{.exit = {Return{}}};
    for (const FunctionId computation : origin.computations) {
      body.statements.push_back({{}, Call{computation}});
    }
    evaluators_[type] = model_.functions.add({.name = "eval", .blocks = {std::move(body)}});
  }
  for (Function& function : model_.functions) {
    for (Block& block : function.blocks) {
      std::erase_if(block.statements, makes_suspension);
      for (Statement& statement : block.statements) {
        if (!is<Force>(statement)) continue;
        statement.operation = Call{evaluators_[model_.type_of(statement.operands.front())]};
      }
    }
  }
}

/// A computation is older than its suspension, so it can come upon that only by way of `val rec
/// lazy` or of mutable state. In a component, another thread can.
void Behaviour::raise_on_reentry() {
  std::vector<std::uint32_t> knots;
  for (const auto& [type, origin] : origins_) {
    if (origin.reserved) knots.push_back(evaluators_[type].index);
  }
  const std::vector<bool> reaches_knot = reachable_from(reversed(call_graph(model_)), knots);
  const EffectAnalysis effects(model_);
  const ValueId circular = model_.data_constant(model_.circular);
  for (const auto& [type, origin] : origins_) {
    const FunctionId id = evaluators_[type];
    reentered_[type] = !origin.computations.empty() &&
                       (reaches_knot[id.index] || effects.of(id).reads || model_.component);
    if (!reentered_[type]) continue;
    Function& function = model_.functions[id];
    const BlockId raises = function.add({.exit = {Raise{}, {circular}}});
    const BlockId returns = function.add({.exit = {Return{}}});
    // The model never runs and is never checked, so any branch will do.
    function[entry_block].exit = {Switch{{{0, raises}}, returns}, {circular}};
  }
}

Conduct Behaviour::of(const Statement& statement) const {
  if (is<Force>(statement)) return of_forcing(program_.type_of(statement.operands.front()));
  return {effects_->of(statement), raised_->by(statement)};
}

Conduct Behaviour::of_forcing(TypeId type) const {
  return of({{}, Call{evaluators_[type]}});
}

bool Behaviour::may_reenter(TypeId type) const {
  return reentered_[type];
}

bool Behaviour::always_ends(TypeId type) const {
  if (reentered_[type] || reaches_overrun_[evaluators_[type].index]) return false;
  const Origins& origin = origins_.at(type);
  return std::all_of(origin.computations.begin(), origin.computations.end(),
                     [&](FunctionId each) { return ends(each, type); });
}

/// Forcing a captured suspension of the same type is recursion on something older, so it ends.
bool Behaviour::ends(FunctionId computation, TypeId type) const {
  const Function& function = program_.functions[computation];
  const std::vector<bool> headers = loop_headers(function);
  if (std::find(headers.begin(), headers.end(), true) != headers.end()) return false;
  const auto forces_older = [&](const Statement& statement) {
    const std::vector<ValueId>& captured = function.parameters();
    return is<Force>(statement) && program_.type_of(statement.operands.front()) == type &&
           std::count(captured.begin(), captured.end(), statement.operands.front()) > 0;
  };
  for (const Block& block : function.blocks) {
    for (const Statement& statement : block.statements) {
      if (!forces_older(statement) && of(statement).effects.loops) return false;
    }
    const auto* call = std::get_if<TailCall>(&block.exit.transfer);
    if (call != nullptr && effects_->of(call->function).loops) return false;
  }
  return true;
}

Failure Behaviour::on_failure(TypeId type) const {
  const FunctionId id = evaluators_[type];
  const Conduct conduct = of_forcing(type);
  if (!conduct.effects.raises) return Failure::ignore;
  const bool host_catches = model_.component || model_.callbacks.size() > 0;
  const ExceptionSet caught = catchable_->in(id, model_.functions[id][entry_block]);
  if (!host_catches && !runs_at_exit_[id.index] && !conduct.raised.meets(caught)) {
    return Failure::ignore;
  }
  // Whether another suspension is running is state too, if its computation can outlive the error.
  const bool depends_on_timing =
      reentered_[type] && (reaches_handler_[id.index] || model_.component);
  const bool repeats = conduct.effects.repeatable() && !depends_on_timing;
  return repeats ? Failure::remember : Failure::restart;
}

}  // namespace tenon::optimise
