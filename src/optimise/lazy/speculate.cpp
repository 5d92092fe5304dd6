#include <algorithm>

#include "optimise/control/ranges.hpp"
#include "optimise/lazy/passes.hpp"
#include "optimise/lazy/rewriting.hpp"
#include "optimise/lazy/sites.hpp"
#include "optimise/rewrite/editing.hpp"
#include "optimise/rewrite/loops.hpp"
#include "optimise/simplify/simplify.hpp"
#include "sil/call_graph.hpp"
#include "sil/effects.hpp"

namespace tenon::optimise {

using namespace sil;

namespace {

/// As `size_of` counts: about the work of making a suspension and updating it.
constexpr std::size_t cheap_size = 8;

bool is_cheap(const Program& program, const Statement& statement) {
  if (is<Construct>(statement) || is<Select>(statement) || is<Evaluated>(statement)) return true;
  const auto* call = std::get_if<CallPrimitive>(&statement.operation);
  if (call == nullptr || may_overrun(program, statement)) return false;
  const Primitive& primitive = program.primitives[call->primitive];
  const auto has_any_size = [&](ValueId operand) {
    const TypeId type = program.type_of(operand);
    return type == program.string_type || type == program.scalar_type(Scalar::intinf);
  };
  return primitive.intrinsic && effects_of(program, primitive) == Effects{} &&
         std::none_of(statement.operands.begin(), statement.operands.end(), has_any_size);
}

bool is_cheap(const Program& program, const Function& function) {
  if (size_of(function) > cheap_size) return false;
  const std::vector<bool> headers = loop_headers(function);
  if (std::find(headers.begin(), headers.end(), true) != headers.end()) return false;
  return std::all_of(function.blocks.begin(), function.blocks.end(), [&](const Block& block) {
    const Transfer& transfer = block.exit.transfer;
    const bool goes_on = is_branch(block.exit) || std::holds_alternative<Jump>(transfer) ||
                         std::holds_alternative<Return>(transfer);
    return goes_on && std::all_of(block.statements.begin(), block.statements.end(),
                                  [&](const Statement& each) { return is_cheap(program, each); });
  });
}

}  // namespace

void remove_safe_checks_early(Program& program) {
  if (has_suspensions(program)) remove_safe_checks(program);
}

void speculate_cheap_suspensions(Program& program) {
  if (!has_suspensions(program)) return;
  tidy_functions(program);
  IdMap<FunctionId, bool> cheap;
  for (const FunctionId id : live_functions(program)) {
    cheap[id] = is_cheap(program, program.functions[id]);
  }
  bool changed = false;
  for (Function& function : program.functions) {
    changed |= evaluate_at_once(program, function, [&](const Statement& statement) {
      return cheap[std::get<Suspend>(statement.operation).function];
    });
  }
  if (changed) simplify(program);
}

}  // namespace tenon::optimise
