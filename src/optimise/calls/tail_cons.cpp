#include "optimise/calls/tail_cons.hpp"

#include <algorithm>
#include <set>

#include "optimise/calls/self_calls.hpp"
#include "optimise/rewrite/editing.hpp"
#include "sil/control_flow.hpp"
#include "sil/effects.hpp"
#include "sil/tail_call_graph.hpp"

namespace tenon::optimise {
namespace {

using namespace sil;

/// A block that calls its own function, stores the result in a new cell, and returns.
struct Site {
  /// Positions among the block's statements, and among the operands of the one that builds.
  std::size_t call = 0;
  std::size_t cell = 0;
  std::uint32_t field = 0;
  ValueId returned{};
};

/// The one value that `block` returns, directly or by way of a block that does nothing else.
ValueId returned_value(const Function& function, const Block& block) {
  if (std::holds_alternative<Return>(block.exit.transfer)) return block.exit.operands.front();
  const auto* jump = std::get_if<Jump>(&block.exit.transfer);
  if (jump == nullptr || block.exit.operands.size() != 1) return {};
  const Block& next = function[jump->target];
  const bool forwards = next.statements.empty() && next.exit.operands == next.parameters &&
                        std::holds_alternative<Return>(next.exit.transfer);
  return forwards ? block.exit.operands.front() : ValueId();
}

/// Absent if the statement builds nothing.
ConstructorId constructor_built(const Statement& statement) {
  if (const auto* build = std::get_if<Construct>(&statement.operation)) return build->constructor;
  const auto* build = std::get_if<Rebuild>(&statement.operation);
  return build != nullptr ? build->constructor : ConstructorId();
}

/// A `Rebuild` counts as having none, since no call can see the object that it overwrites.
bool has_no_effects(const Program& program, const Statement& statement) {
  if (const auto* call = std::get_if<CallPrimitive>(&statement.operation)) {
    const Effects effects = effects_of(program, program.primitives[call->primitive]);
    return effects.removable() && !effects.reads;
  }
  return constructor_built(statement).valid() ||
         std::holds_alternative<Select>(statement.operation);
}

/// Finds the one use of the call's result, and makes sure that nothing looks into the cell.
bool find_hole(const Program& program, const Block& block, Site& site) {
  const ValueId result = block.statements[site.call].results.front();
  std::set<ValueId> unfinished{result};
  std::size_t uses = 0;
  for (std::size_t index = site.call + 1; index < block.statements.size(); ++index) {
    const Statement& statement = block.statements[index];
    for (std::uint32_t field = 0; field < statement.operands.size(); ++field) {
      if (!unfinished.contains(statement.operands[field])) continue;
      if (!constructor_built(statement).valid()) return false;
      unfinished.insert(statement.results.front());
      if (statement.operands[field] != result) continue;
      ++uses;
      site.cell = index;
      site.field = field;
    }
  }
  if (uses != 1 || site.returned == result) return false;
  return !program.datatype(program.type_of(block.statements[site.cell].results.front()))->flat;
}

std::optional<Site> find_site(const Program& program, FunctionId id, const Block& block) {
  Site site{.returned = returned_value(program.functions[id], block)};
  if (!site.returned.valid() || block.handler.valid()) return std::nullopt;
  const auto last_effect =
      std::find_if(block.statements.rbegin(), block.statements.rend(),
                   [&](const Statement& statement) { return !has_no_effects(program, statement); });
  if (last_effect == block.statements.rend()) return std::nullopt;
  const auto* call = std::get_if<Call>(&last_effect->operation);
  if (call == nullptr || call->function != id) return std::nullopt;
  site.call = static_cast<std::size_t>(block.statements.rend() - last_effect) - 1;
  return find_hole(program, block, site) ? std::optional(site) : std::nullopt;
}

/// A search that backtracks by exceptions often fails on its way down. The recursive form has built
/// nothing by then, whereas the loop would have built a cell for each step.
bool backtracks(const Function& function) {
  bool handles = false;
  bool raises = false;
  for (const Block& block : function.blocks) {
    const Transfer& transfer = block.exit.transfer;
    handles = handles || std::holds_alternative<Handle>(transfer);
    raises = raises || (std::holds_alternative<Raise>(transfer) && !block.handler.valid());
  }
  return handles && raises;
}

/// Gives a function the place for its result as a last parameter, and then makes that a loop's.
class ResultHole {
 public:
  ResultHole(Program& program, FunctionId id)
      : program_(program),
        id_(id),
        function_(program.functions[id]),
        type_(function_.results.front()),
        root_(program.add_local(program.ref_type(type_), "result")),
        hole_(program.add_local(program.ref_type(type_), "hole")) {}

  void run(const std::vector<std::optional<Site>>& sites) {
    for (const BlockId block : function_.block_ids()) {
      if (sites[block.index]) {
        build_before_call(function_[block], *sites[block.index]);
      } else {
        finish(function_[block]);
      }
    }
    function_[entry_block].parameters.push_back(hole_);
    loop_self_tail_calls(program_, id_);
    Block& entry = function_[entry_block];
    entry.parameters.pop_back();
    entry.statements.push_back({{root_}, LocalRef{}});
    entry.exit.operands.back() = root_;
    remove_unreachable_blocks(function_);
  }

 private:
  CallPrimitive intrinsic(Intrinsic which) const {
    return {program_.find_intrinsic(which, program_.type_of(root_))};
  }

  void fill_hole(Block& block, ValueId value) const {
    block.statements.push_back({{}, intrinsic(Intrinsic::ref_set), {hole_, value}});
  }

  void build_before_call(Block& block, const Site& site) {
    Statement& cell = block.statements[site.cell];
    cell.operands[site.field] = program_.undefined(type_);
    std::string& name = program_.values[cell.results.front()].name;
    if (name.empty() && std::holds_alternative<Construct>(cell.operation)) name = "cell";
    const ValueId next = program_.copy_local(hole_);
    const FieldRef address{constructor_built(cell), site.field};
    Statement find_next{{next}, address, cell.results};

    const auto call = block.statements.begin() + static_cast<std::ptrdiff_t>(site.call);
    block.exit = {TailCall{id_}, call->operands, call->span};
    block.exit.operands.push_back(next);
    block.statements.erase(call);
    fill_hole(block, site.returned);
    block.statements.push_back(std::move(find_next));
  }

  void finish(Block& block) {
    const FunctionId callee = tail_callee(block);
    if (callee == id_) return block.exit.operands.push_back(hole_);
    if (callee.valid()) demote_tail_call(program_, block, function_.results);
    if (!std::holds_alternative<Return>(block.exit.transfer)) return;
    fill_hole(block, block.exit.operands.front());
    block.exit.operands = {program_.add_local(type_)};
    block.statements.push_back({block.exit.operands, intrinsic(Intrinsic::ref_get), {root_}});
  }

  Program& program_;
  const FunctionId id_;
  Function& function_;
  const TypeId type_;
  const ValueId root_;
  const ValueId hole_;
};

}  // namespace

void fill_constructors_in_place(Program& program) {
  // Its tail calls stop being tail calls, so a function in a cycle with others is left alone.
  for (const auto& component : strongly_connected_components(tail_call_graph(program))) {
    const FunctionId id(component.front());
    const Function& function = program.functions[id];
    if (component.size() > 1 || function.results.size() != 1 || backtracks(function)) continue;
    std::vector<std::optional<Site>> sites;
    for (const Block& block : function.blocks) sites.push_back(find_site(program, id, block));
    const auto found = [](const std::optional<Site>& site) { return site.has_value(); };
    if (std::any_of(sites.begin(), sites.end(), found)) ResultHole(program, id).run(sites);
  }
}

}  // namespace tenon::optimise
