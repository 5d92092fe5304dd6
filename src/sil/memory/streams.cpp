#include "sil/memory/streams.hpp"

#include <algorithm>
#include <set>

#include "sil/call_graph.hpp"
#include "sil/live_types.hpp"
#include "sil/local_flow.hpp"

namespace tenon::sil {
namespace {

class StreamFinder {
 public:
  explicit StreamFinder(const Program& program)
      : program_(program),
        recursive_(nodes_on_cycles(type_graph(program, [](TypeId) { return true; }))),
        states_(program.types.size()) {}

  std::vector<bool> run() {
    for (const TypeId type : program_.types.ids()) {
      states_[type.index] = recursive_[type.index] && is_suspension_state(program_, type);
    }
    for (const FunctionId id : live_functions(program_)) {
      for (const Block& block : program_.functions[id].blocks) survey(id, block);
      for (const ValueId each : program_.functions[id].parameters())
        parameters_.push_back(each.index);
    }
    if (!writes_.empty()) judge_writes();
    return std::move(states_);
  }

 private:
  /// Whether this is a ref that may lead to others of its type, and is no suspension.
  bool is_link(ValueId value) const {
    const TypeId type = program_.type_of(value);
    return recursive_[type.index] && !in_frames_.contains(value) &&
           !is_suspension_state(program_, parts_of(program_, type).front());
  }

  void survey(FunctionId function, const Block& block) {
    if (std::holds_alternative<Match>(block.exit.transfer)) {
      matched_.insert(block.exit.operands.front());
    }
    for (const Statement& statement : block.statements) {
      if (std::holds_alternative<Call>(statement.operation)) survey_call(statement);
      if (std::holds_alternative<LocalRef>(statement.operation)) {
        in_frames_.insert(statement.results.front());
      }
      const auto intrinsic = cell_access(program_, statement);
      if (intrinsic == Intrinsic::ref_new && is_link(statement.results.front())) {
        new_links_.push_back(statement.results.front().index);
        makers_.push_back(function.index);
      } else if (intrinsic == Intrinsic::ref_get && is_link(statement.operands.front())) {
        reads_.push_back(&statement);
      } else if (intrinsic == Intrinsic::ref_set && is_link(statement.operands.front())) {
        writes_.push_back(&statement);
      }
    }
  }

  void survey_call(const Statement& call) {
    calls_.push_back(&call);
    if (call.results.size() != 1) return;
    const TypeId result = program_.type_of(call.results.front());
    if (std::ranges::count(program_.types_of(call.operands), result) > 0) {
      rewritten_.insert(call.results.front());
    }
    // A new array may pass through the function that fills it.
    if (new_links_.empty()) return;
    const ValueId made(new_links_.back());
    if (std::holds_alternative<ArrayType>(program_.types[result]) &&
        program_.type_of(made) == result && std::ranges::count(call.operands, made) > 0) {
      new_links_.push_back(call.results.front().index);
    }
  }

  std::vector<std::uint32_t> results_of_makers() const {
    const std::vector<bool> makes = reachable_from(reversed(call_graph(program_)), makers_);
    std::vector<std::uint32_t> results;
    for (const Statement* call : calls_) {
      if (!makes[std::get<Call>(call->operation).function.index]) continue;
      for (const ValueId result : call->results) results.push_back(result.index);
    }
    return results;
  }

  std::set<ValueId> tested_links() const {
    std::set<ValueId> tested;
    for (const Statement* read : reads_) {
      if (matched_.contains(read->results.front())) tested.insert(read->operands.front());
    }
    return tested;
  }

  void judge_writes() {
    const Graph flow = local_flow(
        program_, types_holding(program_, [&](TypeId type) { return recursive_[type.index]; }));
    const std::vector<bool> made_here = reachable_from(flow, new_links_);
    const std::vector<bool> made_by_call = reachable_from(flow, results_of_makers());
    const std::vector<bool> given = reachable_from(flow, parameters_);
    const std::set<ValueId> tested = tested_links();
    std::set<TypeId> graphs;
    for (const Statement* write : writes_) {
      const ValueId value = write->operands.back();
      const bool memoises = made_by_call[value.index] && tested.contains(write->operands.front());
      if (rewritten_.contains(value)) {
        graphs.insert(program_.type_of(value));
      } else if (memoises || made_here[value.index]) {
        states_[program_.type_of(value).index] = true;
      } else if (given[value.index] && !made_by_call[value.index]) {
        graphs.insert(program_.type_of(value));
      }
    }
    for (const TypeId type : graphs) states_[type.index] = false;
  }

  const Program& program_;
  const std::vector<bool> recursive_;
  std::vector<bool> states_;
  std::set<ValueId> matched_;
  /// The refs whose cells are a function's variables.
  std::set<ValueId> in_frames_;
  /// The results of calls that take a value of the same type.
  std::set<ValueId> rewritten_;
  std::vector<std::uint32_t> parameters_;
  std::vector<const Statement*> calls_;
  std::vector<const Statement*> reads_;
  std::vector<const Statement*> writes_;
  /// The indices of the values that `ref` gives, and of the functions in which it does.
  std::vector<std::uint32_t> new_links_;
  std::vector<std::uint32_t> makers_;
};

}  // namespace

std::optional<Intrinsic> cell_access(const Program& program, const Statement& statement) {
  const auto* call = std::get_if<CallPrimitive>(&statement.operation);
  if (call == nullptr) return std::nullopt;
  const auto intrinsic = program.primitives[call->primitive].intrinsic;
  if (intrinsic == Intrinsic::ref_new || intrinsic == Intrinsic::ref_get ||
      intrinsic == Intrinsic::ref_set) {
    return intrinsic;
  }
  if (intrinsic == Intrinsic::array_new) return Intrinsic::ref_new;
  const bool reads = intrinsic == Intrinsic::array_get;
  if (!reads && intrinsic != Intrinsic::array_set) return std::nullopt;
  if (!program.is_constant(statement.operands[1])) return std::nullopt;
  return reads ? Intrinsic::ref_get : Intrinsic::ref_set;
}

std::vector<bool> find_stream_states(const Program& program) {
  return StreamFinder(program).run();
}

}  // namespace tenon::sil
