#include "sil/late_reads.hpp"

#include <algorithm>

#include "sil/call_graph.hpp"
#include "sil/control_flow.hpp"
#include "sil/live_types.hpp"
#include "sil/local_flow.hpp"
#include "sil/memory/retention.hpp"

namespace tenon::sil {
namespace {

bool gives_same_value(const Effects& effects, const Hazards& passed) {
  if (effects.writes) return passed.reads + passed.writes + passed.raises == 0;
  if (effects.loops) return passed.writes + passed.raises == 0;
  return !effects.reads || passed.writes == 0;
}

bool takes_same_space(Hold hold, const Hazards& passed) {
  if (hold == Hold::little) return true;
  return passed.grows <= 0 && (hold == Hold::inherited || passed.recurses <= 0);
}

/// The indices of the functions that have a statement which is `wanted`.
template <class Wanted>
std::vector<std::uint32_t> functions_having(const Program& program, Wanted wanted) {
  const auto has_one = [&](const Block& block) {
    return std::ranges::any_of(block.statements, wanted);
  };
  std::vector<std::uint32_t> found;
  for (const FunctionId id : live_functions(program)) {
    if (std::ranges::any_of(program.functions[id].blocks, has_one)) found.push_back(id.index);
  }
  return found;
}

/// By value index, whether the value is a function's parameter.
std::vector<bool> parameters_of(const Program& program) {
  std::vector<bool> found(program.values.size());
  for (const FunctionId id : live_functions(program)) {
    for (const ValueId each : program.functions[id].parameters()) found[each.index] = true;
  }
  return found;
}

/// By block index, whether the block is in a loop that goes round without recursing.
std::vector<bool> plain_loops(const SpaceAnalysis& space, FunctionId id, const Function& function) {
  Graph successors = successor_graph(function);
  for (const BlockId block : function.block_ids()) {
    for (const Statement& statement : function[block].statements) {
      if (space.growth_of(id, statement).recurses > 0) successors[block.index].clear();
    }
  }
  return nodes_on_cycles(successors);
}

}  // namespace

Hazards Hazards::of(const Effects& effects) {
  return {effects.reads || effects.loops, effects.writes, effects.raises};
}

void Hazards::cover_growth(const Hazards& other) {
  grows = std::max(grows, other.grows);
  recurses = std::max(recurses, other.recurses);
}

Hazards operator+(Hazards left, const Hazards& right) {
  return {left.reads + right.reads, left.writes + right.writes, left.raises + right.raises,
          left.grows + right.grows, left.recurses + right.recurses};
}

Hazards operator-(Hazards left, const Hazards& right) {
  return {left.reads - right.reads, left.writes - right.writes, left.raises - right.raises,
          left.grows - right.grows, left.recurses - right.recurses};
}

bool may_put_off(const Effects& effects, Hold hold, const Hazards& passed) {
  return gives_same_value(effects, passed) && takes_same_space(hold, passed);
}

std::vector<Hazards> growth_before_blocks(const Graph& successors,
                                          const std::vector<Hazards>& within,
                                          const std::vector<bool>& allocates) {
  const std::vector<bool> in_growing_loop = nodes_on_cycles_through(successors, allocates);
  const Graph sources = reversed(successors);
  std::vector<Hazards> before(successors.size());
  for (std::uint32_t block = 0; block < before.size(); ++block) {
    bool enters_loop = false;
    for (const std::uint32_t source : sources[block]) {
      if (source < block) before[block].cover_growth(before[source] + within[source]);
      enters_loop = enters_loop || source >= block || !in_growing_loop[source];
    }
    if (enters_loop && in_growing_loop[block]) ++before[block].grows;
  }
  return before;
}

SpaceAnalysis::SpaceAnalysis(const Program& program) : program_(program) {
  find_unbounded_types();
  survey_functions();
  find_holds();
}

bool SpaceAnalysis::is_unbounded(TypeId type) const {
  if (type.index < unbounded_.size()) return unbounded_[type.index];
  // A type that has been added since only wraps older ones.
  return std::ranges::any_of(parts_of(program_, type),
                             [&](TypeId part) { return is_unbounded(part); });
}

bool SpaceAnalysis::holds_more_than(ConstructorId constructor, std::size_t field) const {
  const std::vector<Field>& fields = program_.constructors[constructor].fields;
  for (std::size_t index = 0; index < fields.size(); ++index) {
    // Of a flat field, the program may go on to read only a part.
    const Datatype* data = program_.datatype(fields[index].type);
    const bool is_result = index == field && (data == nullptr || !data->flat);
    if (!is_result && is_unbounded(fields[index].type)) return true;
  }
  return false;
}

Hold SpaceAnalysis::hold_of(ValueId value) const {
  if (!program_.is_local(value) || !is_unbounded(program_.type_of(value))) return Hold::little;
  if (built_[value.index]) return Hold::built;
  return fresh_[value.index] ? Hold::fresh : Hold::inherited;
}

bool SpaceAnalysis::allocates(const Primitive& primitive) const {
  if (primitive.intrinsic && effects_of(program_, primitive).creates) return true;
  return std::ranges::any_of(primitive.results, [&](const Slot& result) {
    return primitive.intrinsic ? result.type == program_.scalar_type(Scalar::intinf)
                               : is_unbounded(result.type);
  });
}

bool SpaceAnalysis::allocates(const Statement& statement) const {
  if (const auto* call = std::get_if<Call>(&statement.operation)) return allocates(call->function);
  if (const auto* call = std::get_if<CallPrimitive>(&statement.operation)) {
    return allocates(program_.primitives[call->primitive]);
  }
  return std::holds_alternative<Construct>(statement.operation) &&
         !program_.datatype(program_.type_of(statement.results.front()))->flat;
}

Hazards SpaceAnalysis::growth_of_call(FunctionId caller, FunctionId callee) const {
  if (!grows_[callee.index]) return {};
  const bool comes_back = recursion_[caller.index] == recursion_[callee.index];
  return comes_back ? Hazards{.recurses = 1} : Hazards{.grows = 1};
}

Hazards SpaceAnalysis::growth_of(FunctionId function, const Statement& statement) const {
  const auto* call = std::get_if<Call>(&statement.operation);
  return call != nullptr ? growth_of_call(function, call->function) : Hazards{};
}

void SpaceAnalysis::find_unbounded_types() {
  const std::vector<bool> recursive =
      nodes_on_cycles(type_graph(program_, [](TypeId) { return true; }));
  unbounded_ = types_holding(program_, [&](TypeId type) {
    return recursive[type.index] || std::holds_alternative<ArrayType>(program_.types[type]) ||
           type == program_.scalar_type(Scalar::intinf);
  });
}

void SpaceAnalysis::survey_functions() {
  const Graph calls = call_graph(program_);
  const Graph callers = reversed(calls);
  recursion_.resize(calls.size());
  for (const std::vector<std::uint32_t>& members : strongly_connected_components(calls)) {
    for (const std::uint32_t member : members) recursion_[member] = members.front();
  }
  const auto allocating = [&](const Statement& statement) { return allocates(statement); };
  const auto making_array = [&](const Statement& statement) { return makes_array(statement); };
  allocates_.resize(calls.size());
  allocates_ = reachable_from(callers, functions_having(program_, allocating));
  makes_arrays_ = reachable_from(callers, functions_having(program_, making_array));

  const std::vector<bool> recursive = nodes_on_cycles(calls);
  std::vector<std::uint32_t> growing;
  for (const FunctionId id : live_functions(program_)) {
    if (allocates(id) && (recursive[id.index] || allocates_in_loop(program_.functions[id]))) {
      growing.push_back(id.index);
    }
  }
  grows_ = reachable_from(callers, std::move(growing));
}

bool SpaceAnalysis::allocates_in_loop(const Function& function) const {
  const std::vector<bool> in_loop = nodes_on_cycles(successor_graph(function));
  const auto allocating = [&](const Statement& statement) { return allocates(statement); };
  for (const BlockId id : function.block_ids()) {
    if (in_loop[id.index] && std::ranges::any_of(function[id].statements, allocating)) return true;
  }
  return false;
}

bool SpaceAnalysis::makes_array(const Statement& statement) const {
  const auto* call = std::get_if<CallPrimitive>(&statement.operation);
  return call != nullptr && allocates(program_.primitives[call->primitive]) &&
         program_.primitives[call->primitive].intrinsic != Intrinsic::ref_new;
}

/// Apart from what they have from the statement's operands.
Hold SpaceAnalysis::hold_of_results(FunctionId function, const Statement& statement,
                                    bool accumulates) const {
  if (const auto* call = std::get_if<Call>(&statement.operation)) {
    const std::uint32_t callee = call->function.index;
    const bool builds = grows_[callee] || makes_arrays_[callee];
    return builds && recursion_[callee] != recursion_[function.index] ? Hold::built : Hold::fresh;
  }
  if (std::holds_alternative<CallPrimitive>(statement.operation)) {
    return makes_array(statement) ? Hold::built : Hold::fresh;
  }
  return accumulates && allocates(statement) ? Hold::built : Hold::inherited;
}

void SpaceAnalysis::link_recursive_calls(Graph& flow) const {
  for (const FunctionId id : live_functions(program_)) {
    const auto link = [&](FunctionId callee, const std::vector<ValueId>& arguments) {
      if (recursion_[callee.index] != recursion_[id.index]) return;
      const std::vector<ValueId>& parameters = program_.functions[callee].parameters();
      for (std::size_t index = 0; index < arguments.size(); ++index) {
        flow[arguments[index].index].push_back(parameters[index].index);
      }
    };
    for (const Block& block : program_.functions[id].blocks) for_each_call(block, link);
  }
}

void SpaceAnalysis::link_arrays(Graph& flow) const {
  for (const FunctionId id : live_functions(program_)) {
    for (const Block& block : program_.functions[id].blocks) {
      for (const Statement& statement : block.statements) {
        if (statement.results.size() != 1) continue;
        const ValueId result = statement.results.front();
        for (const ValueId operand : statement.operands) {
          const bool is_array =
              std::holds_alternative<ArrayType>(program_.types[program_.type_of(operand)]);
          if (is_array && is_unbounded(program_.type_of(result))) {
            flow[operand.index].push_back(result.index);
          }
        }
      }
    }
  }
}

void SpaceAnalysis::find_holds() {
  const Retention retention(program_);
  Graph flow = local_flow(program_, unbounded_);
  const std::vector<bool> feeds_itself = nodes_on_cycles(flow);
  link_recursive_calls(flow);
  // An accumulator that each level takes from the last and passes to the next is finished by none.
  const std::vector<bool> threaded = nodes_on_cycles_through(flow, parameters_of(program_));
  link_arrays(flow);
  std::vector<std::uint32_t> fresh;
  std::vector<std::uint32_t> built;
  for (const FunctionId id : live_functions(program_)) {
    const Function& function = program_.functions[id];
    const std::vector<bool> in_loop = nodes_on_cycles(successor_graph(function));
    const std::vector<bool> in_plain_loop = plain_loops(*this, id, function);
    for (const BlockId block : function.block_ids()) {
      for (const Statement& statement : function[block].statements) {
        for (const ValueId result : statement.results) {
          const bool accumulates =
              in_plain_loop[block.index] && feeds_itself[result.index] && !threaded[result.index];
          const Hold hold = hold_of_results(id, statement, accumulates);
          const bool repeats = in_loop[block.index] && allocates(statement);
          if (hold == Hold::built) built.push_back(result.index);
          if (hold == Hold::fresh || repeats) fresh.push_back(result.index);
        }
      }
      // A stream grows after it has been passed.
      for_each_definition(function[block], [&](ValueId local) {
        if (retention.retains(program_.type_of(local))) fresh.push_back(local.index);
      });
    }
  }
  fresh_ = reachable_from(flow, std::move(fresh));
  built_ = reachable_from(flow, std::move(built));
}

}  // namespace tenon::sil
