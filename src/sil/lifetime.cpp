#include "sil/lifetime.hpp"

#include <algorithm>

#include "sil/control_flow.hpp"

namespace tenon::sil {

std::map<ValueId, Mentions> find_mentions(const Program& program, const Function& function,
                                          const std::vector<bool>& wanted) {
  std::map<ValueId, Mentions> mentions;
  const auto is_wanted = [&](ValueId value) {
    const TypeId type = program.type_of(value);
    return program.is_local(value) && type.index < wanted.size() && wanted[type.index];
  };
  const auto note = [&](const std::vector<ValueId>& used, const std::vector<ValueId>& defined,
                        Point point) {
    for (const ValueId value : used) {
      if (is_wanted(value)) mentions[value].uses.push_back(point);
    }
    for (const ValueId value : defined) {
      if (is_wanted(value)) mentions[value].definition = point;
    }
  };
  for (const BlockId id : function.block_ids()) {
    const Block& block = function[id];
    note({}, block.parameters, {id});
    int index = 0;
    for (const Statement& statement : block.statements) {
      note(statement.operands, statement.results, {id, index++});
    }
    note(block.exit.operands, {}, {id, index});
  }
  return mentions;
}

const Statement* statement_at(const Function& function, Point point) {
  const std::vector<Statement>& statements = function[point.block].statements;
  const bool inside = point.index >= 0 && point.index < std::ssize(statements);
  return inside ? &statements[point.index] : nullptr;
}

ControlEdges::ControlEdges(const Function& function)
    : after_(function.blocks.size()), before_(function.blocks.size()) {
  for (const BlockId id : function.block_ids()) {
    for_each_successor(function[id], [&](BlockId next) {
      after_[id.index].push_back(next);
      before_[next.index].push_back(id);
    });
  }
}

Lifetime::Lifetime(const ControlEdges& edges, Mentions mentions)
    : edges_(edges), uses_(std::move(mentions.uses)) {
  std::sort(uses_.begin(), uses_.end());
  std::vector<BlockId> pending;
  for (const Point use : uses_) pending.push_back(use.block);
  while (!pending.empty()) {
    const BlockId block = pending.back();
    pending.pop_back();
    if (block == mentions.definition.block || !entered_.insert(block).second) continue;
    pending.insert(pending.end(), edges.before(block).begin(), edges.before(block).end());
  }
}

bool Lifetime::is_live_after(Point point) const {
  const auto later = std::upper_bound(uses_.begin(), uses_.end(), point);
  if (later != uses_.end() && later->block == point.block) return true;
  const std::vector<BlockId>& next = edges_.after(point.block);
  return std::any_of(next.begin(), next.end(), [&](BlockId block) { return is_live_into(block); });
}

bool Lifetime::is_used_once() const {
  return std::adjacent_find(uses_.begin(), uses_.end()) == uses_.end() &&
         std::none_of(uses_.begin(), uses_.end(), [&](Point use) { return is_live_after(use); });
}

}  // namespace tenon::sil
