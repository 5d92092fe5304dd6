#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "mil/graph/flow_graph.hpp"
#include "mil/lowering.hpp"

namespace tenon::mil {

/// The points of a function at which a variable holds a value that matters. Points are numbered
/// through the blocks in order.
class Lifetime {
 public:
  bool empty() const { return stretches_.empty(); }
  std::uint32_t begin() const { return stretches_.begin()->first; }
  std::uint32_t end() const { return stretches_.rbegin()->second; }

  /// Adds the points from `begin` up to `end`, none of which it has yet.
  void add(std::uint32_t begin, std::uint32_t end);
  /// Takes the points of another, which it does not overlap.
  void absorb(Lifetime& other);
  bool overlaps(const Lifetime& other) const;

 private:
  /// From where each stretch begins to where it ends.
  std::map<std::uint32_t, std::uint32_t> stretches_;
};

/// For each variable, by index. One that the graph no longer sets has an empty lifetime.
std::vector<Lifetime> find_lifetimes(Lowering& context, const FlowGraph& graph);

}  // namespace tenon::mil
