#include "optimise/simplify/inliner.hpp"

#include <algorithm>

#include "optimise/rewrite/loops.hpp"
#include "sil/call_graph.hpp"

namespace tenon::optimise {

using namespace sil;

namespace {

/// Stands for an unknown number of calls. All that matters is that it is more than one.
constexpr int many_calls = 2;

/// About what a checked array access takes.
constexpr std::size_t small_size = 10;
/// For a function whose body is expected to shrink, or to save an allocation, once inlined.
constexpr std::size_t promising_size = 40;
/// For a function that is marked `inline`. Those that call each other could double with each one.
constexpr std::size_t requested_size = 2000;
/// Only small functions are inlined past this, as C compilers are slow on huge ones.
constexpr std::size_t caller_size_limit = 600;
/// Each link of a chain copies all those before it, so a long one is joined over several rounds.
constexpr int depth_limit = 16;

bool branches_on(const Block& block, ValueId value) {
  return is_branch(block.exit) && block.exit.operands.front() == value;
}

}  // namespace

bool calls_twice(const Function& function) {
  const auto is_call = [](const Statement& statement) {
    return std::holds_alternative<Call>(statement.operation) ||
           std::holds_alternative<CallClosure>(statement.operation);
  };
  std::ptrdiff_t calls = 0;
  for (const Block& block : function.blocks) {
    calls += std::count_if(block.statements.begin(), block.statements.end(), is_call);
    if (is_tail_call(block.exit)) ++calls;
  }
  return calls > 1;
}

BlockId append_returning_body(Program& program, Function& caller, FunctionId callee,
                              BlockId continuation) {
  const BlockId entry = append_blocks(caller, copy_body(program, callee));
  const BlockId handler = caller[continuation].handler;
  for (std::size_t index = entry.index; index < caller.blocks.size(); ++index) {
    Block& block = caller.blocks[index];
    if (!block.handler.valid()) block.handler = handler;
    if (is_tail_call(block.exit))
      demote_tail_call(program, block, program.functions[callee].results);
    if (std::holds_alternative<Return>(block.exit.transfer)) {
      block.exit.transfer = Jump{continuation};
      name_results(program, caller[continuation].parameters, block.exit.operands, caller[entry]);
    }
  }
  return entry;
}

Inliner::Inliner(Simplification& context) : context_(context), program_(context.program) {
  const auto escaping = escaping_functions(program_);
  for (const FunctionId function : context.order) {
    if (escaping[function]) calls_[function] += many_calls;
    count_copy_of(function);
  }
}

void Inliner::count_copy_of(FunctionId function) {
  for (const Block& block : program_.functions[function].blocks) {
    for_each_call(block, [&](FunctionId callee, const auto&) { ++calls_[callee]; });
  }
}

void Inliner::offer(FunctionId id) {
  const Function& function = program_.functions[id];
  Summary& summary = summaries_[id] = {!calls_itself(program_, id), size_of(function)};
  const auto is_closure = [&](TypeId type) {
    return std::holds_alternative<ClosureType>(program_.types[type]);
  };
  summary.returns_closure =
      std::any_of(function.results.begin(), function.results.end(), is_closure);
  if (!summary.available || summary.size > promising_size) return;

  const std::vector<bool> headers = loop_headers(function);
  summary.loops = std::count(headers.begin(), headers.end(), true) > 0;
  for (const ValueId parameter : function.parameters()) {
    summary.tests.push_back(
        std::any_of(function.blocks.begin(), function.blocks.end(),
                    [&](const Block& block) { return branches_on(block, parameter); }));
  }
  const KnownShapes shapes(program_, context_.global_shapes, function);
  summary.builds_result =
      std::any_of(function.blocks.begin(), function.blocks.end(), [&](const Block& block) {
        const Exit& exit = block.exit;
        return std::holds_alternative<Return>(exit.transfer) && exit.operands.size() == 1 &&
               program_.is_local(exit.operands.front()) && shapes(exit.operands.front());
      });
}

bool Inliner::inline_calls(FunctionId id) {
  Function& function = program_.functions[id];
  Caller caller{id, size_of(function), KnownShapes(program_, context_.global_shapes, function)};
  bool changed = false;
  for (const BlockId block : function.block_ids()) changed |= inline_in_block(caller, block);
  return changed;
}

bool Inliner::inline_in_block(Caller& caller, BlockId block) {
  Function& function = program_.functions[caller.id];
  const Block original = std::exchange(function[block], {});
  function[block] = {original.parameters, {}, {}, original.handler};
  bool changed = false;
  for (const Statement& statement : original.statements) {
    const auto* call = std::get_if<Call>(&statement.operation);
    const bool tested =
        statement.results.size() == 1 && branches_on(original, statement.results[0]);
    if (call == nullptr || !accept(caller, call->function, statement.operands, tested)) {
      function[block].statements.push_back(statement);
      continue;
    }
    const BlockId continuation = function.add({statement.results, {}, {}, original.handler});
    const BlockId entry = append_returning_body(program_, function, call->function, continuation);
    function[block].exit = {Jump{entry}, statement.operands, statement.span};
    block = continuation;
    changed = true;
  }
  function[block].exit = original.exit;
  const auto* call = std::get_if<TailCall>(&original.exit.transfer);
  if (call == nullptr || !accept(caller, call->function, original.exit.operands, false)) {
    return changed;
  }
  const BlockId entry = append_blocks(function, copy_body(program_, call->function));
  function[block].exit.transfer = Jump{entry};
  return true;
}

/// Decides on one call, and keeps the counts true if it is to be inlined.
bool Inliner::accept(Caller& caller, FunctionId callee, const std::vector<ValueId>& arguments,
                     bool result_tested) {
  if (callee == caller.id || callee == program_.uncaught || !summaries_[callee].available)
    return false;
  if (!is_worthwhile(caller, callee, arguments, result_tested)) return false;
  if (!called_once(callee)) count_copy_of(callee);
  calls_[callee] = many_calls;
  caller.size += summaries_[callee].size;
  depths_[caller.id] = std::max(depths_[caller.id], depths_[callee] + 1);
  return true;
}

bool Inliner::is_worthwhile(const Caller& caller, FunctionId callee,
                            const std::vector<ValueId>& arguments, bool result_tested) const {
  const Function& function = program_.functions[callee];
  const Summary& summary = summaries_[callee];
  if (function.always_inline && summary.size <= requested_size) return true;
  if (context_.breaks_cycle[callee] && !called_once(callee)) return false;
  const bool returns = context_.effects.may_return(callee);
  if (summary.size <= (returns ? small_size : small_size / 4) && !summary.loops) {
    return caller.size <= doubling_limit || !calls_twice(function);
  }
  if (caller.size + summary.size > caller_size_limit || depths_[callee] > depth_limit) return false;
  if (called_once(callee) && (!function.top_level || summary.returns_closure)) return true;
  if (summary.size > promising_size) return false;
  if (summary.returns_closure) return true;
  if (result_tested && summary.builds_result) return true;
  for (std::size_t place = 0; place < arguments.size(); ++place) {
    if (summary.tests[place] && caller.shapes(arguments[place]) && !summary.loops) return true;
  }
  return false;
}

}  // namespace tenon::optimise
