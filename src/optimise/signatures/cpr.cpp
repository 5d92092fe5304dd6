#include "optimise/signatures/cpr.hpp"

#include <algorithm>

#include "optimise/rewrite/editing.hpp"
#include "optimise/signatures/unbox.hpp"
#include "optimise/signatures/unboxing_plan.hpp"
#include "optimise/simplify/simplify.hpp"
#include "sil/call_graph.hpp"

namespace tenon::optimise {

using namespace sil;

namespace {

/// A round splits one level of nested results, and goes over the whole program to do so.
constexpr int nesting_limit = 4;

/// For each function, which of its results are split. Empty where none is.
using ResultMarks = IdMap<FunctionId, std::vector<bool>>;

std::vector<TypeId> worker_results(const Program& program, const std::vector<TypeId>& results,
                                   const std::vector<bool>& marks) {
  std::vector<TypeId> types;
  for (std::size_t place = 0; place < results.size(); ++place) {
    if (marks.empty() || !marks[place]) {
      types.push_back(results[place]);
      continue;
    }
    const Constructor& product = program.constructors[program.sole_constructor(results[place])];
    for (const Field& field : product.fields) types.push_back(field.type);
  }
  return types;
}

void rewrite(Program& program, FunctionId id, Block& block, const ResultMarks& marks) {
  // The plan treats a cycle of tail calls as one, so a tail call that ends here is on none.
  const auto* tail_call = std::get_if<TailCall>(&block.exit.transfer);
  if (tail_call != nullptr && marks[tail_call->function] != marks[id]) {
    demote_tail_call(program, block, program.functions[id].results);
  }
  std::vector<Statement> statements;
  for (Statement& statement : block.statements) {
    std::vector<Statement> wrapper;
    if (const auto* call = std::get_if<Call>(&statement.operation)) {
      wrapper = receive_fields(program, statement.results, marks[call->function]);
    }
    statements.push_back(std::move(statement));
    statements.insert(statements.end(), wrapper.begin(), wrapper.end());
  }
  if (std::holds_alternative<Return>(block.exit.transfer)) {
    spread_fields(program, block.exit.operands, marks[id], statements);
  }
  block.statements = std::move(statements);
}

bool split_results_once(Program& program) {
  const UnboxingPlan plan(trace_tuples(program));
  const std::vector<FunctionId> functions = live_functions(program);
  ResultMarks marks;
  bool any = false;
  for (const FunctionId id : functions) {
    for (std::size_t result = 0; result < program.functions[id].results.size(); ++result) {
      marks[id].push_back(plan.unboxes(id, result));
    }
    if (std::count(marks[id].begin(), marks[id].end(), true) == 0) marks[id].clear();
    any |= !marks[id].empty();
  }
  if (!any) return false;
  for (const FunctionId id : functions) {
    Function& function = program.functions[id];
    for (Block& block : function.blocks) rewrite(program, id, block, marks);
    function.results = worker_results(program, function.results, marks[id]);
  }
  return true;
}

}  // namespace

void split_constructed_results(Program& program) {
  remove_unreachable_functions(program);
  for (int round = 0; round < nesting_limit && split_results_once(program); ++round) {
    forward_values(program);
  }
}

}  // namespace tenon::optimise
