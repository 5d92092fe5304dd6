#include "sil/memory/retention.hpp"

#include <algorithm>

#include "sil/call_graph.hpp"
#include "sil/control_flow.hpp"
#include "sil/live_types.hpp"
#include "sil/memory/streams.hpp"

namespace tenon::sil {
namespace {

bool any(const std::vector<bool>& flags) {
  return std::find(flags.begin(), flags.end(), true) != flags.end();
}

}  // namespace

Retention::Retention(const Program& program)
    : program_(program), streams_(find_stream_states(program)), applies_(any(streams_)) {
  if (!applies_) return;
  retaining_ = types_holding(program, [&](TypeId type) { return streams_[type.index]; });
  // No SIL code mentions the records in which MIL returns several results.
  for (const TypeId type : program.types.ids()) {
    const Datatype* data = program.datatype(type);
    if (data == nullptr || !data->flat || retains(type)) continue;
    retaining_[type.index] =
        std::ranges::any_of(parts_of(program, type), [&](TypeId part) { return retains(part); });
  }

  Graph calls = call_graph(program);
  const Graph callers = reversed(calls);
  std::vector<std::uint32_t> writers;
  for (const FunctionId id : live_functions(program)) {
    const std::vector<Block>& blocks = program.functions[id].blocks;
    const auto writes = [&](const Block& block) { return overwrites_state(block); };
    if (std::any_of(blocks.begin(), blocks.end(), writes)) writers.push_back(id.index);
  }
  updates_ = reachable_from(callers, writers);

  // Recursion by way of `eval` alone takes a frame for each cell, so it gets no further than the
  // stack does. Other recursion can go over a whole tree.
  for (const std::uint32_t writer : writers) calls[writer].clear();
  const std::vector<bool> recursive = nodes_on_cycles(calls);
  std::vector<std::uint32_t> walkers;
  for (const FunctionId id : live_functions(program)) {
    if (!updates_[id.index]) continue;
    if (recursive[id.index] || any(walking_blocks(program.functions[id])))
      walkers.push_back(id.index);
  }
  walks_ = reachable_from(callers, std::move(walkers));
}

bool Retention::overwrites_state(const Block& block) const {
  return std::ranges::any_of(block.statements,
                             [&](const Statement& each) { return overwrites_state(each); });
}

bool Retention::overwrites_state(const Statement& statement) const {
  return cell_access(program_, statement) == Intrinsic::ref_set &&
         is_state(program_.type_of(statement.operands.back()));
}

bool Retention::overwrites_state(PrimitiveId primitive, TypeId first_operand) const {
  const auto intrinsic = program_.primitives[primitive].intrinsic;
  if (intrinsic != Intrinsic::ref_set && intrinsic != Intrinsic::array_set) return false;
  return is_state(parts_of(program_, first_operand).front());
}

std::vector<bool> Retention::updating_blocks(const Function& function) const {
  std::vector<bool> updating(function.blocks.size());
  for (const BlockId id : function.block_ids()) {
    const Block& block = function[id];
    updating[id.index] = overwrites_state(block);
    for_each_call(block, [&](FunctionId callee, const auto&) {
      if (updates_[callee.index]) updating[id.index] = true;
    });
  }
  return updating;
}

std::vector<bool> Retention::walking_blocks(const Function& function) const {
  return nodes_on_cycles_through(successor_graph(function), updating_blocks(function));
}

}  // namespace tenon::sil
