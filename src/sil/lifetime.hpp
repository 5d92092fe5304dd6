#pragma once

#include <map>
#include <set>
#include <vector>

#include "sil/program.hpp"

namespace tenon::sil {

/// A block's parameters, one of its statements, or its exit, which comes after the last of those.
struct Point {
  static constexpr int parameters = -1;

  BlockId block;
  int index = parameters;

  friend auto operator<=>(const Point&, const Point&) = default;
};

/// Where a local is defined, and each operand that it is.
struct Mentions {
  Point definition{};
  std::vector<Point> uses{};
};

/// The mentions of the function's locals whose types, by index, are `wanted`.
std::map<ValueId, Mentions> find_mentions(const Program& program, const Function& function,
                                          const std::vector<bool>& wanted);

/// Null for a block's parameters or exit.
const Statement* statement_at(const Function& function, Point point);

/// The ways in which control may pass between a function's blocks, exceptions included.
class ControlEdges {
 public:
  explicit ControlEdges(const Function& function);

  const std::vector<BlockId>& after(BlockId block) const { return after_[block.index]; }
  const std::vector<BlockId>& before(BlockId block) const { return before_[block.index]; }

 private:
  std::vector<std::vector<BlockId>> after_;
  std::vector<std::vector<BlockId>> before_;
};

/// Where a local may yet be used: on every path that leads back from a use to its definition.
class Lifetime {
 public:
  Lifetime(const ControlEdges& edges, Mentions mentions);

  const std::vector<Point>& uses() const { return uses_; }
  /// The blocks on entry to which it is live.
  const std::set<BlockId>& entered() const { return entered_; }
  bool is_live_into(BlockId block) const { return entered_.contains(block); }
  bool is_live_after(Point point) const;
  /// Whether no run of the function meets two uses of the same value.
  bool is_used_once() const;

 private:
  const ControlEdges& edges_;
  std::vector<Point> uses_;
  std::set<BlockId> entered_;
};

}  // namespace tenon::sil
