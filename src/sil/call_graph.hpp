#pragma once

#include <vector>

#include "sil/program.hpp"
#include "support/components.hpp"

namespace tenon::sil {

/// Calls `visit` with the callee and the arguments of each direct call in the block, tail calls
/// included. Both are references into the block.
template <class BlockNode, class Visit>
void for_each_call(BlockNode& block, Visit visit) {
  for (auto& statement : block.statements) {
    if (auto* call = std::get_if<Call>(&statement.operation)) {
      visit(call->function, statement.operands);
    }
  }
  if (auto* call = std::get_if<TailCall>(&block.exit.transfer)) {
    visit(call->function, block.exit.operands);
  }
}

/// Calls `visit` with each statement that calls a primitive, and that primitive.
template <class Visit>
void for_each_primitive_call(const Program& program, Visit visit) {
  for (const Function& function : program.functions) {
    for (const Block& block : function.blocks) {
      for (const Statement& statement : block.statements) {
        const auto* call = std::get_if<CallPrimitive>(&statement.operation);
        if (call != nullptr) visit(statement, call->primitive);
      }
    }
  }
}

/// The function of a `MakeClosure` or a `Suspend`, which is called later, with the operands as its
/// first arguments. Absent for any other statement.
FunctionId deferred_callee(const Statement& statement);

/// Calls `visit` with the function and the operands of each direct or deferred call in the
/// block. Either way, the operands go to the function's first parameters.
template <class BlockNode, class Visit>
void for_each_application(BlockNode& block, Visit visit) {
  for_each_call(block, visit);
  for (auto& statement : block.statements) {
    const FunctionId deferred = deferred_callee(statement);
    if (deferred.valid()) visit(deferred, statement.operands);
  }
}

/// The ids of the functions that have not been removed.
std::vector<FunctionId> live_functions(const Program& program);

/// Who calls whom directly, by function index, with one edge for each call.
Graph call_graph(const Program& program);

/// The constants that functions mention, directly or inside other constants, fields first.
std::vector<ValueId> live_constants(const Program& program);

/// The functions that have callers other than direct calls: the roots, and deferred callees.
IdMap<FunctionId, bool> escaping_functions(const Program& program);

/// Enough of `order`, as `reachable_functions` gives it, to hold a function from nearly every cycle
/// of calls and closures. Not inlining these keeps a recursion from being unrolled without end.
IdMap<FunctionId, bool> cycle_breakers(const Program& program,
                                       const std::vector<FunctionId>& order);

/// The functions that the roots reach through calls and closures. Each stands after those that it
/// reaches, cycles aside, and otherwise in the order in which the program mentions them.
std::vector<FunctionId> reachable_functions(const Program& program);

/// Removes the functions that the roots do not reach.
void remove_unreachable_functions(Program& program);

}  // namespace tenon::sil
