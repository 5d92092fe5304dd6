#include "optimise/control/sink.hpp"

#include <algorithm>
#include <unordered_map>

#include "optimise/rewrite/loops.hpp"
#include "sil/call_graph.hpp"
#include "sil/effects.hpp"
#include "sil/late_reads.hpp"

namespace tenon::optimise {

using namespace sil;

namespace {

class Sinker {
 public:
  Sinker(Program& program, FunctionId id, const EffectAnalysis& effects, const SpaceAnalysis& space)
      : program_(program),
        id_(id),
        function_(program.functions[id]),
        effects_(effects),
        space_(space),
        dominators_(function_),
        headers_(loop_headers(function_)),
        received_(function_.blocks.size()) {}

  /// Goes backwards, so that a statement's users have found their places before it looks for its.
  void run() {
    measure_growth();
    for (std::size_t index = function_.blocks.size(); index-- > 0;) visit(BlockId(index));
    for (const BlockId id : function_.block_ids()) {
      std::vector<Statement>& statements = function_[id].statements;
      statements.insert(statements.begin(), received_[id.index].rbegin(),
                        received_[id.index].rend());
    }
  }

 private:
  void measure_growth() {
    std::vector<bool> allocates(function_.blocks.size());
    growth_within_.resize(function_.blocks.size());
    for (const BlockId id : function_.block_ids()) {
      for (const Statement& statement : function_[id].statements) {
        growth_within_[id.index] = growth_within_[id.index] + space_.growth_of(id_, statement);
        if (space_.allocates(statement)) allocates[id.index] = true;
      }
    }
    growth_before_ = growth_before_blocks(successor_graph(function_), growth_within_, allocates);
  }

  void visit(BlockId id) {
    Hazards growth = growth_before_[id.index] + growth_within_[id.index];
    Block& block = function_[id];
    note_uses(block.exit.operands, id);
    std::vector<Statement> kept;
    for (auto statement = block.statements.rbegin(); statement != block.statements.rend();
         ++statement) {
      const BlockId home = best_block(*statement, id, growth);
      growth = growth - space_.growth_of(id_, *statement);
      note_uses(statement->operands, home);
      (home == id ? kept : received_[home.index]).push_back(std::move(*statement));
    }
    std::reverse(kept.begin(), kept.end());
    block.statements = std::move(kept);
  }

  void note_uses(const std::vector<ValueId>& operands, BlockId block) {
    for (const ValueId operand : operands) {
      BlockId& above = above_uses_.try_emplace(operand, block).first->second;
      while (!dominators_.dominates(above, block)) above = dominators_.parent(above);
    }
  }

  /// What the statement's operands keep alive that its result does not.
  Hold hold_of(const Statement& statement) const {
    if (std::holds_alternative<Construct>(statement.operation)) return Hold::little;
    if (const auto* select = std::get_if<Select>(&statement.operation)) {
      const TypeId record = program_.type_of(statement.operands.front());
      if (!space_.holds_more_than(program_.sole_constructor(record), select->field)) {
        return Hold::little;
      }
    }
    Hold hold = Hold::little;
    for (const ValueId operand : statement.operands) hold = std::max(hold, space_.hold_of(operand));
    return hold;
  }

  BlockId best_block(const Statement& statement, BlockId current, const Hazards& growth) const {
    if (statement.results.size() != 1 || effects_.of(statement) != Effects{}) return current;
    const auto uses = above_uses_.find(statement.results.front());
    if (uses == above_uses_.end()) return current;
    const Hold hold = hold_of(statement);
    BlockId best = uses->second;
    for (BlockId block = best; block != current; block = dominators_.parent(block)) {
      const bool too_late = !may_put_off({}, hold, growth_before_[block.index] - growth);
      if (headers_[block.index] || too_late) best = dominators_.parent(block);
    }
    return best;
  }

  const Program& program_;
  const FunctionId id_;
  Function& function_;
  const EffectAnalysis& effects_;
  const SpaceAnalysis& space_;
  Dominators dominators_;
  std::vector<bool> headers_;
  std::vector<Hazards> growth_before_;
  std::vector<Hazards> growth_within_;
  /// For each value, the lowest block that dominates all its uses so far.
  std::unordered_map<ValueId, BlockId> above_uses_;
  /// The statements that move to the start of each block, last first.
  std::vector<std::vector<Statement>> received_;
};

}  // namespace

void sink_into_branches(Program& program) {
  const EffectAnalysis effects(program);
  const SpaceAnalysis space(program);
  for (const FunctionId id : live_functions(program)) {
    remove_unreachable_blocks(program.functions[id]);
    Sinker(program, id, effects, space).run();
  }
}

}  // namespace tenon::optimise
