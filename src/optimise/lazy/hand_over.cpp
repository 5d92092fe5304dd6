#include <algorithm>

#include "optimise/lazy/passes.hpp"
#include "optimise/lazy/rewriting.hpp"
#include "sil/call_graph.hpp"
#include "sil/lifetime.hpp"
#include "sil/retention.hpp"
#include "sil/tail_call_graph.hpp"

namespace tenon::optimise {

using namespace sil;

namespace {

class HandOver {
 public:
  HandOver(Program& program, const Retention& retention)
      : program_(program), retention_(retention) {}

  void run() {
    const std::vector<FunctionId> callees_first = reachable_functions(program_);
    const IdMap<FunctionId, bool> escaping = escaping_functions(program_);
    for (bool changed = true; changed;) {
      changed = false;
      for (const FunctionId id : callees_first) {
        if (retention_.walks(id) && !escaping[id])
          changed |= choose_parameters(program_.functions[id]);
      }
    }
    for (const FunctionId id : callees_first) pass_addresses(id);
    for (const FunctionId id : callees_first) take_from_addresses(id);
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

  void pass_addresses(Builder& code, FunctionId callee, std::vector<ValueId>& arguments) {
    for (std::size_t place = 0; place < arguments.size(); ++place) {
      const ValueId parameter = program_.functions[callee].parameters()[place];
      if (!chosen_.contains(parameter)) continue;
      const ValueId slot =
          code.compute(program_.ref_type(program_.type_of(parameter)), LocalRef{}, {});
      program_.values[slot].name = "handed";
      write_ref(program_, code, slot, std::exchange(arguments[place], slot));
    }
  }

  void pass_addresses(FunctionId id) {
    expand_statements(program_, id, [&](Builder& code, Statement statement) {
      const auto* call = std::get_if<Call>(&statement.operation);
      if (call == nullptr) return false;
      pass_addresses(code, call->function, statement.operands);
      code.block().statements.push_back(std::move(statement));
      return true;
    });
    Builder code(program_, id);
    for (const BlockId block : code.function().block_ids()) {
      code.enter(block);
      code.locate(code.block().exit.span);
      const FunctionId callee = tail_callee(code.block());
      if (callee.valid()) pass_addresses(code, callee, code.block().exit.operands);
    }
  }

  void take_from_addresses(FunctionId id) {
    Builder code(program_, id);
    const std::vector<Statement> rest = std::exchange(code.block().statements, {});
    for (ValueId& parameter : code.block().parameters) {
      if (!chosen_.contains(parameter)) continue;
      const Value value = program_.values[parameter];
      const TypeId type = program_.ref_type(value.type);
      const ValueId address =
          program_.add_local(type, value.name.empty() ? "given" : "given_" + value.name);
      code.emit({parameter}, CallPrimitive{program_.find_intrinsic(Intrinsic::ref_get, type)},
                {address});
      code.emit({}, CallPrimitive{program_.find_intrinsic(Intrinsic::ref_clear, type)},
                {address, program_.undefined(value.type)});
      parameter = address;
    }
    code.block().statements.insert(code.block().statements.end(), rest.begin(), rest.end());
  }

  Program& program_;
  const Retention& retention_;
  std::set<ValueId> chosen_;
};

}  // namespace

void hand_over_streams(Program& program) {
  const Retention retention(program);
  if (retention.applies()) HandOver(program, retention).run();
}

}  // namespace tenon::optimise
