#include "optimise/lazy/demand.hpp"

#include "sil/call_graph.hpp"
#include "sil/control_flow.hpp"

namespace tenon::optimise {

using namespace sil;

namespace {

/// One search looks at no more statements and blocks than this.
constexpr int most_steps = 200;

struct Parameter {
  FunctionId function;
  BlockId block;
  ValueId value;
};

std::vector<Parameter> suspension_parameters(const Program& program) {
  std::vector<Parameter> parameters;
  for (const FunctionId id : reachable_functions(program)) {
    const Function& function = program.functions[id];
    for (const BlockId block : function.block_ids()) {
      for (const ValueId value : function[block].parameters) {
        if (is_suspension(program, program.type_of(value)))
          parameters.push_back({id, block, value});
      }
    }
  }
  return parameters;
}

}  // namespace

/// Follows every path from a suspension's definition until it is forced.
class Demand::Search {
 public:
  Search(const Demand& demand, FunctionId function, TypeId type)
      : demand_(demand),
        program_(demand.program_),
        id_(function),
        function_(program_.functions[function]),
        type_(demand.types_.at(type)) {}

  bool run(ValueId suspension, Point definition) {
    std::set<BlockId> met;
    std::vector<Point> pending{definition};
    while (!pending.empty()) {
      const Point start = pending.back();
      pending.pop_back();
      const Verdict verdict = judge_block(suspension, start);
      if (verdict == Verdict::fails) return false;
      if (verdict == Verdict::forced) continue;
      bool sound = true;
      for_each_target(function_[start.block].exit.transfer, [&](BlockId target) {
        // Only a computation without effects may move ahead of a loop, which may never end.
        sound =
            sound && target != definition.block && (target > start.block || type_.conduct.pure());
        sound = sound && function_[target].handler == function_[start.block].handler;
        if (met.insert(target).second) pending.push_back({target});
      });
      if (!sound) return false;
    }
    return true;
  }

 private:
  Verdict judge_block(ValueId suspension, Point point) {
    const Block& block = function_[point.block];
    // To force it early would turn a chain that takes no stack into recursion.
    if (type_.finishers.contains(id_) && tail_forced(program_, block) == suspension) {
      return Verdict::fails;
    }
    for (++point.index; ++steps_ <= most_steps; ++point.index) {
      const Statement* statement = statement_at(function_, point);
      if (statement == nullptr) return judge_exit(suspension, block);
      if (forces(*statement, suspension, point)) return Verdict::forced;
      if (!demand_.may_move_before(type_, *statement)) break;
    }
    return Verdict::fails;
  }

  bool forces(const Statement& statement, ValueId suspension, Point point) {
    if (is<Force>(statement)) return statement.operands.front() == suspension;
    if (const auto* call = std::get_if<Call>(&statement.operation)) {
      return passes_strictly(statement.operands, suspension, parameters_of(call->function));
    }
    const auto* suspend = std::get_if<Suspend>(&statement.operation);
    if (suspend == nullptr) return false;
    const ValueId outer = statement.results.front();
    return program_.type_of(outer) == program_.type_of(suspension) &&
           passes_strictly(statement.operands, suspension, parameters_of(suspend->function)) &&
           run(outer, point);
  }

  Verdict judge_exit(ValueId suspension, const Block& block) const {
    const Exit& exit = block.exit;
    if (const auto* call = std::get_if<TailCall>(&exit.transfer)) {
      const bool strict = passes_strictly(exit.operands, suspension, parameters_of(call->function));
      return strict ? Verdict::forced : Verdict::fails;
    }
    if (const auto* jump = std::get_if<Jump>(&exit.transfer)) {
      const Block& target = function_[jump->target];
      const bool strict = target.handler == block.handler &&
                          passes_strictly(exit.operands, suspension, target.parameters);
      return strict ? Verdict::forced : Verdict::passes;
    }
    const bool branches = std::holds_alternative<Match>(exit.transfer) ||
                          std::holds_alternative<Switch>(exit.transfer);
    return branches ? Verdict::passes : Verdict::fails;
  }

  const std::vector<ValueId>& parameters_of(FunctionId function) const {
    return program_.functions[function].parameters();
  }

  bool passes_strictly(const std::vector<ValueId>& arguments, ValueId suspension,
                       const std::vector<ValueId>& parameters) const {
    for (std::size_t place = 0; place < arguments.size(); ++place) {
      if (arguments[place] == suspension && demand_.is_strict(parameters[place])) return true;
    }
    return false;
  }

  const Demand& demand_;
  const Program& program_;
  const FunctionId id_;
  const Function& function_;
  const TypeFacts& type_;
  int steps_ = 0;
};

/// A parameter that recursion only hands on counts as strict if its type has no effects. So those
/// types start with all their parameters strict, and the others with none.
Demand::Demand(const Program& program) : program_(program), behaviour_(program) {
  for (const auto& [type, origin] : behaviour_.origins()) {
    const std::vector<FunctionId> finishers = with_tail_callees(program, origin.computations);
    types_[type] = {behaviour_.of_forcing(type),
                    behaviour_.always_ends(type),
                    {finishers.begin(), finishers.end()}};
  }
  const std::vector<Parameter> parameters = suspension_parameters(program);
  const auto is_pure = [&](ValueId value) { return types_[program.type_of(value)].conduct.pure(); };
  for (const Parameter& parameter : parameters) {
    if (is_pure(parameter.value)) strict_.insert(parameter.value);
  }
  for (bool changed = true; changed;) {
    changed = false;
    for (const auto& [function, block, value] : parameters) {
      const bool assumed = is_strict(value);
      if (assumed != is_pure(value) || is_demanded(function, value, {block}) == assumed) continue;
      if (!strict_.insert(value).second) strict_.erase(value);
      changed = true;
    }
  }
}

bool Demand::is_demanded(FunctionId function, ValueId suspension, Point definition) const {
  return Search(*this, function, program_.type_of(suspension)).run(suspension, definition);
}

/// The one change that this allows: where the statement would run for ever, the computation's
/// exception may now be raised instead.
bool Demand::may_move_before(const TypeFacts& type, const Statement& statement) const {
  const Conduct passed = behaviour_.of(statement);
  if (passed.pure() && passed.effects.removable()) return true;
  if (!type.conduct.pure() || is<Forward>(statement)) return false;
  if (type.ends && !type.conduct.effects.raises) return true;
  if (passed.effects.writes) return false;
  if (!passed.effects.raises) return true;
  const std::vector<ConstructorId>& raised = type.conduct.raised.members();
  return type.ends && raised.size() == 1 && raised == passed.raised.members() &&
         program_.constructors[raised.front()].fields.empty();
}

}  // namespace tenon::optimise
