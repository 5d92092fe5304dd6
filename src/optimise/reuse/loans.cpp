#include "optimise/reuse/loans.hpp"

#include <algorithm>

#include "optimise/reuse/links.hpp"

namespace tenon::optimise {

using namespace sil;

namespace {

/// Each use of the lender looks at all of them.
constexpr std::size_t most_borrowers = 32;

/// The block parameters to which an exit gives cells of its operand `value`.
std::vector<ValueId> receivers(const Program& program, const Function& function, const Exit& exit,
                               ValueId value) {
  std::vector<ValueId> found;
  if (const auto* jump = std::get_if<Jump>(&exit.transfer)) {
    for (std::size_t index = 0; index < exit.operands.size(); ++index) {
      if (exit.operands[index] == value) found.push_back(function[jump->target].parameters[index]);
    }
  } else if (const auto* match = std::get_if<Match>(&exit.transfer)) {
    for (const MatchArm& arm : match->arms) {
      const std::vector<ValueId>& fields = function[arm.target].parameters;
      for (std::size_t index = 0; index < fields.size(); ++index) {
        if (is_link(program.constructors[arm.constructor], index)) found.push_back(fields[index]);
      }
    }
  }
  return found;
}

/// `first`, and all that it passes cells to. Empty if they cannot all be followed.
std::vector<ValueId> spread_from(const Program& program, const Function& function,
                                 const Overlaps& overlaps, ValueId first) {
  std::vector<ValueId> reached{first};
  for (std::size_t next = 0; next < reached.size(); ++next) {
    const ValueId value = reached[next];
    if (next == most_borrowers || !overlaps.follows(value)) return {};
    for (const Point use : overlaps.lifetime(value).uses()) {
      if (statement_at(function, use) != nullptr) continue;
      for (const ValueId each : receivers(program, function, function[use.block].exit, value)) {
        if (std::ranges::count(reached, each) == 0) reached.push_back(each);
      }
    }
  }
  return reached;
}

bool any_is_live_before(const Overlaps& overlaps, const std::vector<ValueId>& values, Point point) {
  return std::any_of(values.begin(), values.end(), [&](ValueId value) {
    return overlaps.lifetime(value).is_live_after({point.block, point.index - 1});
  });
}

}  // namespace

std::vector<ValueId> find_borrowers(const Program& program, const Function& function,
                                    const Overlaps& overlaps, Point jump, std::size_t operand) {
  const Exit& exit = function[jump.block].exit;
  const ValueId parameter = function[std::get<Jump>(exit.transfer).target].parameters[operand];
  std::vector<ValueId> borrowers = spread_from(program, function, overlaps, parameter);
  for (const ValueId lender : overlaps.overlapping(exit.operands[operand])) {
    for (const Point use : overlaps.lifetime(lender).uses()) {
      if (use != jump && any_is_live_before(overlaps, borrowers, use)) return {};
    }
  }
  return borrowers;
}

}  // namespace tenon::optimise
