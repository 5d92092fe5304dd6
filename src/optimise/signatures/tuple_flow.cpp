#include "optimise/signatures/tuple_flow.hpp"

#include <algorithm>
#include <span>
#include <unordered_set>

#include "optimise/rewrite/loops.hpp"
#include "optimise/signatures/callers.hpp"
#include "sil/effects.hpp"
#include "sil/tail_call_graph.hpp"

namespace tenon::optimise {

using namespace sil;

namespace {

PlaceId add_place(const Program& program, TupleFlow& flow, TypeId type, bool crosses_calls) {
  const ConstructorId constructor = program.sole_constructor(type);
  if (!constructor.valid() || program.datatype(type)->pinned) return {};
  const std::size_t fields = program.constructors[constructor].fields.size();
  return fields > 0 ? flow.places.add({fields, crosses_calls}) : PlaceId();
}

void add_parameter_places(const Program& program, TupleFlow& flow,
                          std::span<const ValueId> parameters, bool crosses_calls) {
  for (const ValueId parameter : parameters) {
    if (flow.of_values.contains(parameter)) continue;
    const PlaceId place = add_place(program, flow, program.type_of(parameter), crosses_calls);
    if (place.valid()) flow.of_values.emplace(parameter, place);
  }
}

void add_jump_places(const Program& program, TupleFlow& flow, const Function& function) {
  for (const Block& block : function.blocks) {
    const auto* jump = std::get_if<Jump>(&block.exit.transfer);
    if (jump == nullptr) continue;
    add_parameter_places(program, flow, function[jump->target].parameters, false);
  }
}

/// Records one function's arrivals and departures.
class TupleTracer {
 public:
  TupleTracer(const Program& program, TupleFlow& flow, FunctionId id)
      : program_(program), flow_(flow), id_(id), function_(program.functions[id]) {}

  void run() {
    for (const BlockId block : function_.block_ids()) survey(block);
    for (const BlockId block : function_.block_ids()) {
      block_ = block;
      for (const Statement& statement : function_[block].statements) trace(statement);
      trace(function_[block].exit);
    }
  }

 private:
  enum class Route { call, closure, exit };

  struct Tuple {
    BlockId home{};
    bool built = false;
    /// Uses of the whole tuple, with all those that leave the function counted as one.
    int uses = 0;
    bool leaves = false;
  };

  void survey(BlockId id) {
    const Block& block = function_[id];
    for (const ValueId parameter : block.parameters) {
      if (flow_.place_of(parameter).valid()) tuples_[parameter].home = id;
    }
    for (const Statement& statement : block.statements) {
      if (std::holds_alternative<Select>(statement.operation)) {
        selected_.insert(statement.results.front());
      } else {
        count(statement.operands, false);
      }
      if (std::holds_alternative<Construct>(statement.operation)) {
        tuples_[statement.results.front()] = {id, true};
      } else if (const auto* call = std::get_if<Call>(&statement.operation)) {
        share_result_places(statement, call->function, id);
      }
    }
    count(block.exit.operands, !std::holds_alternative<Jump>(block.exit.transfer));
  }

  void share_result_places(const Statement& call, FunctionId callee, BlockId home) {
    for (std::size_t index = 0; index < call.results.size(); ++index) {
      const PlaceId place = flow_.place_of(callee, index);
      if (!place.valid()) continue;
      flow_.of_values.emplace(call.results[index], place);
      tuples_[call.results[index]].home = home;
    }
  }

  void count(const std::vector<ValueId>& operands, bool leaving) {
    for (const ValueId operand : operands) {
      const auto found = tuples_.find(operand);
      if (found == tuples_.end()) continue;
      Tuple& tuple = found->second;
      const bool repeated = std::count(operands.begin(), operands.end(), operand) > 1;
      if (!leaving || !tuple.leaves || repeated) ++tuple.uses;
      tuple.leaves |= leaving;
    }
  }

  void trace(const Statement& statement) {
    if (const auto* call = std::get_if<Call>(&statement.operation)) {
      pass(statement.operands, program_.functions[call->function].parameters(), Route::call);
    } else if (const FunctionId deferred = deferred_callee(statement); deferred.valid()) {
      pass(statement.operands, program_.functions[deferred].parameters(), Route::closure);
    } else if (std::holds_alternative<Select>(statement.operation)) {
      const PlaceId place = flow_.place_of(statement.operands.front());
      if (place.valid()) flow_.places[place].fields_read = true;
    } else {
      for (const ValueId operand : statement.operands) send(operand, {}, Route::call);
    }
  }

  void trace(const Exit& exit) {
    if (const auto* jump = std::get_if<Jump>(&exit.transfer)) {
      pass(exit.operands, function_[jump->target].parameters, Route::exit);
    } else if (const auto* call = std::get_if<TailCall>(&exit.transfer)) {
      pass(exit.operands, program_.functions[call->function].parameters(), Route::exit);
    } else {
      const bool returns = std::holds_alternative<Return>(exit.transfer);
      for (std::size_t index = 0; index < exit.operands.size(); ++index) {
        send(exit.operands[index], returns ? flow_.place_of(id_, index) : PlaceId(), Route::exit);
      }
    }
  }

  void pass(const std::vector<ValueId>& arguments, const std::vector<ValueId>& parameters,
            Route route) {
    for (std::size_t index = 0; index < arguments.size(); ++index) {
      send(arguments[index], flow_.place_of(parameters[index]), route);
    }
  }

  void send(ValueId value, PlaceId to, Route route) {
    const PlaceId from = flow_.place_of(value);
    if (!from.valid() && !to.valid()) return;
    const auto found = tuples_.find(value);
    const Tuple tuple = found != tuples_.end() ? found->second : Tuple();
    if (from.valid()) flow_.places[from].departures.push_back({to, after_loop(from, tuple)});
    if (!to.valid()) return;
    // A closure, or a call in another block and so perhaps in a loop, may deliver it many times.
    const bool once = route == Route::exit || (route == Route::call && tuple.home == block_);
    const bool handed_over = tuple.uses == 1 && once;
    const bool built = tuple.built || program_.is_constant(value);
    flow_.places[to].arrivals.push_back({from, built, handed_over, selected_.contains(value)});
  }

  bool after_loop(PlaceId place, const Tuple& tuple) {
    if (flow_.places[place].crosses_calls) return false;
    if (!loops_) loops_.emplace(function_);
    return loops_->follows_loop(tuple.home, block_);
  }

  const Program& program_;
  TupleFlow& flow_;
  FunctionId id_;
  const Function& function_;
  BlockId block_;
  std::unordered_map<ValueId, Tuple> tuples_;
  std::unordered_set<ValueId> selected_;
  std::optional<LoopExits> loops_;
};

void trace_tail_call(TupleFlow& flow, FunctionId caller, FunctionId callee, std::size_t result) {
  const PlaceId from = flow.place_of(callee, result);
  const PlaceId to = flow.place_of(caller, result);
  if (from.valid()) flow.places[from].departures.push_back({to});
  if (to.valid()) flow.places[to].arrivals.push_back({from, false, true});
}

/// A tail call sends the callee's results to the caller's.
void trace_tail_calls(const Program& program, TupleFlow& flow) {
  const EffectAnalysis effects(program);
  const Graph graph = tail_call_graph(program);
  for (const auto& cycle : strongly_connected_components(graph)) {
    for (std::size_t member = 0; member < cycle.size(); ++member) {
      const FunctionId caller(cycle[member]);
      const FunctionId next(cycle[(member + 1) % cycle.size()]);
      for (std::size_t result = 0; result < program.functions[caller].results.size(); ++result) {
        const PlaceId place = flow.place_of(caller, result);
        if (place.valid()) flow.places[place].partners.push_back(flow.place_of(next, result));
        for (const std::uint32_t index : graph[caller.index]) {
          const FunctionId callee(index);
          if (effects.may_return(callee)) trace_tail_call(flow, caller, callee, result);
        }
      }
    }
  }
}

}  // namespace

PlaceId TupleFlow::place_of(ValueId value) const {
  const auto found = of_values.find(value);
  return found != of_values.end() ? found->second : PlaceId();
}

PlaceId TupleFlow::place_of(FunctionId function, std::size_t result) const {
  const auto found = of_results.find(function);
  return found != of_results.end() ? found->second[result] : PlaceId();
}

TupleFlow trace_tuples(const Program& program, FunctionId function) {
  TupleFlow flow;
  add_jump_places(program, flow, program.functions[function]);
  if (flow.places.size() > 0) TupleTracer(program, flow, function).run();
  return flow;
}

TupleFlow trace_tuples(const Program& program) {
  TupleFlow flow;
  const auto escaping = escaping_functions(program);
  const auto private_counts = count_private_parameters(program);
  const std::vector<FunctionId> functions = live_functions(program);
  for (const FunctionId id : functions) {
    const Function& function = program.functions[id];
    add_jump_places(program, flow, function);
    add_parameter_places(program, flow, std::span(function.parameters()).first(private_counts[id]),
                         true);
    if (escaping[id]) continue;
    for (const TypeId result : function.results) {
      flow.of_results[id].push_back(add_place(program, flow, result, true));
    }
  }
  for (const FunctionId id : functions) TupleTracer(program, flow, id).run();
  trace_tail_calls(program, flow);
  return flow;
}

}  // namespace tenon::optimise
