#include <set>
#include <utility>

#include "optimise/lazy/passes.hpp"
#include "optimise/lazy/rewriting.hpp"
#include "sil/call_graph.hpp"
#include "sil/memory/handing.hpp"
#include "sil/memory/mode.hpp"
#include "sil/tail_call_graph.hpp"

namespace tenon::optimise {

using namespace sil;

namespace {

class HandOver {
 public:
  explicit HandOver(Program& program)
      : program_(program), chosen_(find_parameters_to_hand_over(program)) {}

  void run() {
    if (chosen_.empty()) return;
    const std::vector<FunctionId> callees_first = reachable_functions(program_);
    for (const FunctionId id : callees_first) pass_addresses(id);
    for (const FunctionId id : callees_first) take_from_addresses(id);
  }

 private:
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
      code.function().handed.push_back(address);
      parameter = address;
    }
    code.block().statements.insert(code.block().statements.end(), rest.begin(), rest.end());
  }

  Program& program_;
  const std::set<ValueId> chosen_;
};

}  // namespace

void hand_over_streams(Program& program) {
  if (program.memory->conservative) HandOver(program).run();
}

}  // namespace tenon::optimise
