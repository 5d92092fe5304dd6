#include "optimise/split/passing.hpp"

#include <algorithm>
#include <unordered_map>

#include "sil/control_flow.hpp"
#include "sil/frames.hpp"

namespace tenon::optimise {

using namespace sil;

namespace {

/// A passed local is a parameter of each part on its way, so without a limit the parameters would
/// grow with the square of the function's size.
constexpr std::size_t most_passed = 24;

/// A local that is used outside the part that defines it.
struct Traveller {
  ValueId local;
  PartId home;
  std::vector<PartId> users{};
};

/// Those with the most users come first.
std::vector<Traveller> find_travellers(const Function& function, const Parts& parts) {
  std::vector<Traveller> travellers;
  std::unordered_map<ValueId, std::size_t> places;
  for (const BlockId block : function.block_ids()) {
    for_each_definition(function[block], [&](ValueId local) {
      places[local] = travellers.size();
      travellers.push_back({local, parts.of_block[block]});
    });
  }
  for (const PartId part : parts.all.ids()) {
    for (const BlockId block : parts.all[part].blocks) {
      for_each_operand(function[block], [&](ValueId operand) {
        const auto place = places.find(operand);
        if (place == places.end() || travellers[place->second].home == part) return;
        std::vector<PartId>& users = travellers[place->second].users;
        if (users.empty() || users.back() != part) users.push_back(part);
      });
    }
  }
  std::erase_if(travellers, [](const Traveller& each) { return each.users.empty(); });
  std::stable_sort(travellers.begin(), travellers.end(), [](const auto& left, const auto& right) {
    return left.users.size() > right.users.size();
  });
  return travellers;
}

/// Makes the local a parameter of every part on its way, unless one of them has no room.
bool try_to_pass(const Traveller& traveller, const Parts& parts, Passed& passed) {
  std::vector<PartId> reached;
  std::vector<PartId> pending = traveller.users;
  while (!pending.empty()) {
    const PartId part = pending.back();
    pending.pop_back();
    std::vector<ValueId>& locals = passed[part];
    if (part == traveller.home || (!locals.empty() && locals.back() == traveller.local)) continue;
    if (locals.size() == most_passed) {
      for (const PartId each : reached) passed[each].pop_back();
      return false;
    }
    locals.push_back(traveller.local);
    reached.push_back(part);
    const std::vector<PartId>& sources = parts.all[part].sources;
    pending.insert(pending.end(), sources.begin(), sources.end());
  }
  return true;
}

}  // namespace

Passed pass_locals(Program& program, Function& function, const Parts& parts) {
  Passed passed;
  std::vector<ValueId> stored;
  std::unordered_map<ValueId, PartId> homes;
  for (const Traveller& traveller : find_travellers(function, parts)) {
    if (try_to_pass(traveller, parts, passed)) continue;
    stored.push_back(traveller.local);
    homes[traveller.local] = traveller.home;
  }
  if (stored.empty()) return passed;
  Frames frames(program);
  const ValueId frame = frames.add(function.name, stored);
  for (const BlockId block : function.block_ids()) {
    const PartId part = parts.of_block[block];
    frames.rewrite(function[block], [&](ValueId local) { return homes[local] != part; });
  }
  frames.make(frame, function);
  for (const PartId part : parts.all.ids()) {
    if (part != parts.of_block[entry_block]) passed[part].push_back(frame);
  }
  return passed;
}

}  // namespace tenon::optimise
