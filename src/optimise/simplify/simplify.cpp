#include "optimise/simplify/simplify.hpp"

#include "optimise/calls/self_calls.hpp"
#include "optimise/signatures/unbox.hpp"
#include "optimise/simplify/block_parameters.hpp"
#include "optimise/simplify/branches.hpp"
#include "optimise/simplify/cloner.hpp"
#include "optimise/simplify/dead_code.hpp"
#include "optimise/simplify/globals.hpp"
#include "optimise/simplify/handlers.hpp"
#include "optimise/simplify/inliner.hpp"
#include "optimise/simplify/jumps.hpp"
#include "optimise/simplify/local_refs.hpp"
#include "optimise/simplify/propagate.hpp"
#include "optimise/simplify/thread_jumps.hpp"
#include "sil/call_graph.hpp"
#include "sil/control_flow.hpp"

namespace tenon::optimise {

using namespace sil;

namespace {

// Every step leaves a correct program, so these only bound the time that an odd one can take.

/// Rounds over the whole program.
constexpr int round_limit = 12;
/// Turns of inlining into one function in a round. What is left waits for the next round.
constexpr int inlining_limit = 8;
/// Steps of shrinking one function at a time. Each walks the whole function.
constexpr int shrink_limit = 24;

/// The steps that find work in nearly every function.
bool tidy(Simplification& context, FunctionId id) {
  Program& program = context.program;
  Function& function = program.functions[id];
  bool changed = propagate(context, id);
  changed |= remove_invariant_parameters(program, function);
  changed |= remove_dead_code(function, context.effects);
  changed |= simplify_handlers(program, function, context.effects);
  changed |= simplify_branches(program, function);
  changed |= simplify_jumps(program, function, context.effects);
  return changed;
}

/// The first of the rarer steps that finds work. Each wants a tidy function.
bool restructure(Simplification& context, FunctionId id) {
  Program& program = context.program;
  Function& function = program.functions[id];
  return loop_self_tail_calls(program, id) || thread_jumps(context, function) ||
         remove_local_refs(program, function) || unbox_jump_arguments(program, id) ||
         publish_globals(context, function);
}

bool shrink(Simplification& context, FunctionId id) {
  for (int step = 0; step < shrink_limit; ++step) {
    if (!tidy(context, id) && !restructure(context, id)) return step > 0;
  }
  remove_unreachable_blocks(context.program.functions[id]);
  return true;
}

/// Whether the function sets a global, or may gain from what this round has learnt about one.
bool depends_on_globals(const Simplification& context, const Function& function) {
  bool found = sets_globals(function);
  for (const Block& block : function.blocks) {
    for_each_operand(block, [&](ValueId operand) {
      if (!std::holds_alternative<Global>(context.program.values[operand].form)) return;
      found |= context.global_values.replaces(operand) || context.global_shapes.contains(operand);
    });
  }
  return found;
}

/// Goes over the program in rounds, callees first. The counts of calls and the effects are found
/// once for each round.
class Simplifier {
 public:
  /// The cloner may be null.
  Simplifier(Program& program, Cloner* cloner) : program_(program), cloner_(cloner) {}

  void run() {
    remove_unreachable_functions(program_);
    for (int round = 0; round < round_limit && changed_; ++round) run_round();
  }

 private:
  void run_round() {
    Simplification context(program_);
    Inliner inliner(context);
    changed_ = false;
    for (const FunctionId id : context.order) visit(context, inliner, id);
    for (const FunctionId id : live_functions(program_)) {
      if (context.global_values.apply(program_.functions[id])) unsettle(id);
    }
    remove_unreachable_functions(program_);
    for (const FunctionId id : remove_unread_globals(program_)) {
      changed_ |= remove_dead_code(program_.functions[id], context.effects);
    }
  }

  void visit(Simplification& context, Inliner& inliner, FunctionId id) {
    if (!settled_[id] || depends_on_globals(context, program_.functions[id])) {
      changed_ |= shrink(context, id);
    }
    for (int step = 0; step < inlining_limit; ++step) {
      if (!inliner.inline_calls(id) && !clone_callees(context, inliner, id)) break;
      shrink(context, id);
      changed_ = true;
    }
    settled_[id] = true;
    inliner.offer(id);
  }

  bool clone_callees(Simplification& context, Inliner& inliner, FunctionId id) {
    std::vector<FunctionId> created;
    if (cloner_ == nullptr || !cloner_->clone_callees(context, inliner, id, created)) return false;
    for (const FunctionId clone : created) visit(context, inliner, clone);
    return true;
  }

  void unsettle(FunctionId id) {
    settled_[id] = false;
    changed_ = true;
  }

  Program& program_;
  Cloner* cloner_;
  /// The functions in which shrinking has nothing left to find.
  IdMap<FunctionId, bool> settled_;
  bool changed_ = true;
};

}  // namespace

void simplify(Program& program) {
  Simplifier(program, nullptr).run();
}

void forward_values(Program& program) {
  Simplification context(program);
  for (const FunctionId id : context.order) {
    propagate(context, id);
    remove_dead_code(program.functions[id], context.effects);
  }
  remove_unreachable_functions(program);
}

void clone_higher_order_functions(Program& program) {
  Cloner cloner(program);
  Simplifier(program, &cloner).run();
}

}  // namespace tenon::optimise
