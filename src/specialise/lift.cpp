#include "specialise/lift.hpp"

#include <set>
#include <unordered_map>
#include <utility>
#include <vector>

#include "sil/call_graph.hpp"
#include "sil/control_flow.hpp"
#include "specialise/shared_locals.hpp"

namespace tenon::specialise {
namespace {

using namespace sil;

/// How many free locals one function may have, and all of them together.
struct Allowance {
  std::size_t each;
  std::size_t total;
};

class Lifter {
 public:
  Lifter(Program& program, Allowance allowance) : program_(program), allowance_(allowance) {}

  /// Returns a function at which the allowance ran out, if it did. Nothing has then changed.
  FunctionId run() {
    const std::vector<FunctionId> functions = live_functions(program_);
    for (const FunctionId function : functions) survey(function);
    for (const FunctionId function : functions) {
      for (Block& block : program_.functions[function].blocks) {
        for_each_operand(block, [&](ValueId operand) { need(function, operand); });
      }
    }
    while (!news_.empty() && !overdrawn_.valid()) {
      const auto [function, local] = news_.back();
      news_.pop_back();
      for (const FunctionId user : users_[function]) need(user, local);
    }
    if (overdrawn_.valid()) return overdrawn_;
    for (const FunctionId function : functions) close(function);
    return {};
  }

 private:
  using Renaming = std::unordered_map<ValueId, ValueId>;

  void survey(FunctionId function) {
    for (Block& block : program_.functions[function].blocks) {
      for_each_definition(block, [&](ValueId local) { owners_[local] = function; });
      for_each_application(block,
                           [&](FunctionId used, const auto&) { users_[used].insert(function); });
    }
  }

  void need(FunctionId function, ValueId value) {
    if (!program_.is_local(value) || owners_[value] == function) return;
    if (!free_[function].insert(value).second) return;
    news_.emplace_back(function, value);
    if (++total_ > allowance_.total || free_[function].size() > allowance_.each)
      overdrawn_ = function;
  }

  void close(FunctionId id) {
    Function& function = program_.functions[id];
    Renaming renaming;
    std::vector<ValueId> added;
    for (const ValueId local : free_[id]) {
      added.push_back(program_.copy_local(local));
      renaming.emplace(local, added.back());
    }
    std::vector<ValueId>& parameters = function[entry_block].parameters;
    parameters.insert(parameters.begin(), added.begin(), added.end());

    for (Block& block : function.blocks) {
      for_each_application(block, [&](FunctionId used, std::vector<ValueId>& operands) {
        operands.insert(operands.begin(), free_[used].begin(), free_[used].end());
      });
      remove_constant_closures(block, renaming);
    }
    for (Block& block : function.blocks) {
      for_each_operand(block, [&](ValueId& operand) {
        const auto found = renaming.find(operand);
        if (found != renaming.end()) operand = found->second;
      });
    }
  }

  void remove_constant_closures(Block& block, Renaming& renaming) {
    std::erase_if(block.statements, [&](const Statement& statement) {
      const auto* closure = std::get_if<MakeClosure>(&statement.operation);
      if (closure == nullptr || !statement.operands.empty()) return false;
      renaming.emplace(statement.results.front(), program_.closure_constant(closure->function));
      return true;
    });
  }

  Program& program_;
  Allowance allowance_;
  std::size_t total_ = 0;
  FunctionId overdrawn_;
  IdMap<ValueId, FunctionId> owners_;
  IdMap<FunctionId, std::set<FunctionId>> users_;
  IdMap<FunctionId, std::set<ValueId>> free_;
  /// Free locals that the function's users have not been told of.
  std::vector<std::pair<FunctionId, ValueId>> news_;
};

}  // namespace

void lift_lambdas(Specialisation& context) {
  Program& program = context.target;
  const std::size_t size = program.values.size();
  const Allowance usual{.each = 200, .total = 100'000 + size};
  if (!Lifter(program, usual).run().valid()) return;
  share_locals_through_frames(program);
  const Allowance most{.each = SIZE_MAX, .total = 1'000'000 + 4 * size};
  const FunctionId overdrawn = Lifter(program, most).run();
  if (!overdrawn.valid()) return;
  context.work_on(program.functions[overdrawn].span);
  throw LimitPassed{"the program's nested functions use too many variables of those around them",
                    "the limit for this program is " + std::to_string(most.total) +
                        ", in all functions together"};
}

}  // namespace tenon::specialise
