#include "optimise/simplify/propagate.hpp"

#include "optimise/simplify/statements.hpp"

namespace tenon::optimise {

using namespace sil;

namespace {

class Propagator {
 public:
  Propagator(Simplification& context, FunctionId id)
      : context_(context),
        program_(context.program),
        id_(id),
        function_(program_.functions[id]),
        dominators_(function_),
        arrivals_(function_.blocks.size()),
        facts_(context) {}

  bool run() {
    note_loops();
    walk_dominator_tree(
        dominators_, [&](BlockId block) { return enter(block); }, [&] { facts_.leave(); });
    remove_unreachable_blocks(function_);
    return changed_;
  }

 private:
  /// The ways into a block that the walk has found so far.
  struct Arrivals {
    int count = 0;
    BlockId latest{};
    /// Set where the block is the arm of a match.
    ConstructorId matched{};
    /// A later block jumps back to it.
    bool loops = false;
    /// One such block can be reached without coming through here.
    bool entered_sideways = false;
  };

  void note_loops() {
    for (const BlockId block : function_.block_ids()) {
      const auto* jump = std::get_if<Jump>(&function_[block].exit.transfer);
      if (jump == nullptr || jump->target > block) continue;
      Arrivals& arrivals = arrivals_[jump->target.index];
      arrivals.loops = true;
      arrivals.entered_sideways |= !dominators_.dominates(jump->target, block);
    }
  }

  bool enter(BlockId id) {
    const Arrivals& arrivals = arrivals_[id.index];
    if (id != entry_block && arrivals.count == 0 && !arrivals.entered_sideways) return false;
    facts_.enter();
    Block& block = function_[id];
    if (arrivals.count == 1 && !arrivals.loops) learn_from_only_arrival(block, arrivals);
    changed_ |= simplify_statements(context_, facts_, id_, block, size_);
    decide_branch(block);
    depart(id);
    return true;
  }

  void learn_from_only_arrival(Block& block, const Arrivals& arrival) {
    Exit& source = function_[arrival.latest].exit;
    if (arrival.matched.valid()) {
      const ValueId subject = source.operands.front();
      facts_.learn_shape(subject, {.constructor = arrival.matched, .parts = block.parameters});
      if (block.parameters.empty()) return;
      facts_.remember({{subject}, Construct{arrival.matched}, block.parameters});
    } else if (std::holds_alternative<Jump>(source.transfer) && !block.parameters.empty()) {
      facts_.replace(std::exchange(block.parameters, {}), std::exchange(source.operands, {}));
      changed_ = true;
    }
  }

  void decide_branch(Block& block) {
    if (const auto* match = std::get_if<Match>(&block.exit.transfer)) {
      decide_match(block, *match);
    } else if (const auto* choice = std::get_if<Switch>(&block.exit.transfer)) {
      decide_switch(block, *choice);
    }
  }

  void decide_match(Block& block, const Match& match) {
    const ValueId subject = block.exit.operands.front();
    auto shape = facts_.shape_of(subject);
    const ConstructorId sole = program_.sole_constructor(program_.type_of(subject));
    if (!shape && sole.valid()) {
      shape = {.constructor = sole, .parts = select_fields(program_, subject, block.statements)};
    }
    if (!shape) return;
    facts_.update(shape->parts);
    const BlockId arm = arm_for(match, shape->constructor);
    go_to(block, arm, arm == match.otherwise ? std::vector<ValueId>() : shape->parts);
  }

  void decide_switch(Block& block, const Switch& choice) {
    const Value& subject = program_.values[block.exit.operands.front()];
    const auto* constant = std::get_if<IntegerConstant>(&subject.form);
    if (constant != nullptr) go_to(block, arm_for(choice, constant->value), {});
  }

  void go_to(Block& block, BlockId target, std::vector<ValueId> arguments) {
    block.exit = target.valid() ? Exit{Jump{target}, std::move(arguments)} : Exit{};
    changed_ = true;
  }

  void depart(BlockId id) {
    const Transfer& transfer = function_[id].exit.transfer;
    for_each_target(transfer, [&](BlockId target) {
      ++arrivals_[target.index].count;
      arrivals_[target.index].latest = id;
    });
    if (const auto* match = std::get_if<Match>(&transfer)) {
      for (const MatchArm& arm : match->arms) arrivals_[arm.target.index].matched = arm.constructor;
    }
  }

  Simplification& context_;
  Program& program_;
  FunctionId id_;
  Function& function_;
  Dominators dominators_;
  std::vector<Arrivals> arrivals_;
  Facts facts_;
  std::size_t size_ = size_of(function_);
  bool changed_ = false;
};

}  // namespace

bool propagate(Simplification& context, FunctionId function) {
  remove_unreachable_blocks(context.program.functions[function]);
  return Propagator(context, function).run();
}

}  // namespace tenon::optimise
