#include "optimise/simplify/cloner.hpp"

#include <algorithm>

#include "sil/call_graph.hpp"

namespace tenon::optimise {

using namespace sil;

namespace {

/// The copies may add up to the program's size, and this much more.
constexpr std::size_t base_budget = 4000;
/// As `size_of` counts. A larger function is not copied, so that no one of them uses up the budget.
constexpr std::size_t size_limit = 250;
/// A copy may call for further copies, without end if a recursion wraps its argument each time.
constexpr int generation_limit = 8;
/// What the closure has captured becomes parameters of the copy, which each call must pass.
constexpr std::size_t parameter_limit = 24;

/// As `for_each_call`, and also for the calls that the block suspends.
template <class BlockNode, class Visit>
void for_each_full_application(BlockNode& block, Visit visit) {
  for_each_call(block, visit);
  for (auto& statement : block.statements) {
    auto* suspend = std::get_if<Suspend>(&statement.operation);
    if (suspend != nullptr) visit(suspend->function, statement.operands);
  }
}

/// Whether the function calls the parameter or hands it to a call, and passes it on unchanged
/// whenever it calls itself. Otherwise a copy would gain nothing, or call for further copies.
bool is_steady_function_parameter(const Program& program, FunctionId id, std::size_t place) {
  const Function& function = program.functions[id];
  const ValueId parameter = function.parameters()[place];
  bool used = false;
  bool steady = true;
  const auto mentions = [&](const std::vector<ValueId>& operands) {
    return std::find(operands.begin(), operands.end(), parameter) != operands.end();
  };
  for (const Block& block : function.blocks) {
    for (const Statement& statement : block.statements) {
      const bool calls = std::holds_alternative<CallClosure>(statement.operation) ||
                         std::holds_alternative<MakeClosure>(statement.operation);
      used |= calls && mentions(statement.operands);
    }
    used |= is_tail_call(block.exit) && mentions(block.exit.operands);
    for_each_full_application(block, [&](FunctionId callee, const std::vector<ValueId>& arguments) {
      if (callee == id) steady &= arguments[place] == parameter;
      if (callee != id) used |= mentions(arguments);
    });
  }
  return used && steady;
}

/// A closure around another of its own type is likely a continuation, of which there is no end.
/// It is not if the inner one is known, as in `f o g`, unless copying is what made it known.
bool is_continuation(const Program& program, const KnownShapes& shapes, ValueId closure,
                     bool in_copy) {
  const std::vector<ValueId> parts = shapes(closure)->parts;
  return std::any_of(parts.begin(), parts.end(), [&](ValueId part) {
    const bool alike = program.is_local(part) && program.type_of(part) == program.type_of(closure);
    return alike && (in_copy || !shapes(part));
  });
}

void splice(std::vector<ValueId>& list, std::size_t place, const std::vector<ValueId>& parts) {
  const auto after = list.erase(list.begin() + static_cast<std::ptrdiff_t>(place));
  list.insert(after, parts.begin(), parts.end());
}

FunctionId make_clone(Program& program, FunctionId original, std::size_t place,
                      const Shape& closure) {
  const Function& lambda = program.functions[closure.function];
  Function clone = program.functions[original];
  clone.qualifier = lambda.name;
  clone.top_level = false;
  rename_locals(program, clone.blocks);

  std::vector<ValueId> captured = lambda.parameters();
  captured.resize(closure.parts.size());
  captured = copy_locals(program, captured);
  Block& entry = clone[entry_block];
  const Statement rebuild{{entry.parameters[place]}, MakeClosure{closure.function}, captured};
  entry.statements.insert(entry.statements.begin(), rebuild);
  splice(entry.parameters, place, captured);
  return program.functions.add(std::move(clone));
}

}  // namespace

Cloner::Cloner(const Program& program) : budget_(base_budget) {
  for (const Function& function : program.functions) budget_ += size_of(function);
}

bool Cloner::clone_callees(Simplification& context, Inliner& inliner, FunctionId caller,
                           std::vector<FunctionId>& created) {
  Program& program = context.program;
  const KnownShapes shapes(program, context.global_shapes, program.functions[caller]);
  const auto redirect = [&](FunctionId& callee, std::vector<ValueId>& arguments,
                            std::size_t place) {
    const ValueId argument = arguments[place];
    if (!std::holds_alternative<ClosureType>(program.types[program.type_of(argument)]))
      return false;
    const auto closure = shapes(argument);
    if (!closure || arguments.size() + closure->parts.size() > parameter_limit) return false;
    FunctionId& clone = clones_[{callee, place, closure->function, closure->parts.size()}];
    if (!clone.valid() || program.functions[clone].removed()) {
      if (callee == caller || is_continuation(program, shapes, argument, generations_[caller] > 0))
        return false;
      // The earlier copy was inlined and led here again: another would unroll the recursion.
      if (clone.valid() && context.breaks_cycle[callee]) return false;
      if (!is_steady_function_parameter(program, callee, place)) return false;
      if (!afford(program, inliner, caller, callee)) return false;
      clone = make_clone(program, callee, place, *closure);
      generations_[clone] = generations_[caller] + 1;
      inliner.count_copy_of(callee);
      created.push_back(clone);
    }
    callee = clone;
    splice(arguments, place, closure->parts);
    return true;
  };

  bool changed = false;
  for (Block& block : program.functions[caller].blocks) {
    for_each_full_application(block, [&](FunctionId& callee, std::vector<ValueId>& arguments) {
      // One parameter at a time: the next is judged once the copy has been simplified.
      for (std::size_t place = 0; place < arguments.size(); ++place) {
        if (!redirect(callee, arguments, place)) continue;
        changed = true;
        break;
      }
    });
  }
  return changed;
}

/// A function with one caller moves rather than multiplies, so it costs nothing.
bool Cloner::afford(const Program& program, const Inliner& inliner, FunctionId caller,
                    FunctionId callee) {
  if (generations_[caller] >= generation_limit) return false;
  if (inliner.called_once(callee)) return true;
  const std::size_t size = size_of(program.functions[callee]);
  if (size > size_limit || size > budget_) return false;
  budget_ -= size;
  return true;
}

}  // namespace tenon::optimise
