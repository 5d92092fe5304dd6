#include "optimise/reuse/overlaps.hpp"

#include <algorithm>

#include "optimise/reuse/links.hpp"

namespace tenon::optimise {

using namespace sil;

namespace {

/// Each use of a local looks at all of its family.
constexpr std::size_t largest_family = 64;

}  // namespace

Overlaps::Overlaps(const Program& program, const Function& function,
                   const std::vector<bool>& linked)
    : program_(program), function_(function), edges_(function) {
  for (auto& [value, mentions] : find_mentions(program, function, linked)) {
    locals_.emplace(value, Local{Lifetime(edges_, std::move(mentions)), value});
    families_[value] = {value};
  }
  for (const Block& block : function.blocks) {
    const auto* match = std::get_if<Match>(&block.exit.transfer);
    if (match == nullptr || !locals_.contains(block.exit.operands.front())) continue;
    for (const MatchArm& arm : match->arms) note_links(block.exit.operands.front(), arm);
  }
}

void Overlaps::note_links(ValueId subject, const MatchArm& arm) {
  const Local& whole = locals_.at(subject);
  const std::vector<ValueId>& fields = function_[arm.target].parameters;
  for (std::size_t index = 0; index < fields.size(); ++index) {
    if (!is_link(program_.constructors[arm.constructor], index)) continue;
    Local& part = locals_.at(fields[index]);
    part.root = whole.root;
    families_[whole.root].push_back(fields[index]);
    if (!follows(subject)) continue;
    part.path = whole.path;
    part.path.emplace_back(arm.target, fields[index]);
  }
}

bool Overlaps::follows(ValueId value) const {
  const auto local = locals_.find(value);
  return local != locals_.end() && families_.at(local->second.root).size() <= largest_family;
}

bool Overlaps::is_inside(ValueId part, ValueId whole) const {
  const Local& inner = locals_.at(part);
  const Local& outer = locals_.at(whole);
  return inner.root == outer.root && inner.path.size() > outer.path.size() &&
         std::equal(outer.path.begin(), outer.path.end(), inner.path.begin());
}

bool Overlaps::overlap(ValueId left, ValueId right) const {
  if (!follows(left) || !follows(right)) return false;
  const Local& one = locals_.at(left);
  const Local& other = locals_.at(right);
  if (one.root != other.root) return false;
  const auto [mine, theirs] =
      std::mismatch(one.path.begin(), one.path.end(), other.path.begin(), other.path.end());
  // Two links of one arm lead apart, but two matches may have read the same link.
  return mine == one.path.end() || theirs == other.path.end() || mine->first != theirs->first;
}

std::vector<ValueId> Overlaps::overlapping(ValueId value) const {
  std::vector<ValueId> family = families_.at(locals_.at(value).root);
  std::erase_if(family, [&](ValueId other) { return !overlap(value, other); });
  return family;
}

std::vector<ValueId> Overlaps::live_after(ValueId value, Point position) const {
  std::vector<ValueId> live = overlapping(value);
  std::erase_if(live, [&](ValueId other) { return !lifetime(other).is_live_after(position); });
  return live;
}

}  // namespace tenon::optimise
