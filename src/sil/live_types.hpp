#pragma once

#include <vector>

#include "sil/program.hpp"
#include "support/components.hpp"

namespace tenon::sil {

/// The types that `type` mentions directly: its fields, contents, parameters and results.
std::vector<TypeId> parts_of(const Program& program, TypeId type);

/// Whether the type is among its own parts, at any depth.
bool contains_itself(const Program& program, TypeId type);

/// The types that the live functions mention, directly or inside other types, in order of id.
std::vector<TypeId> live_types(const Program& program);

/// By type index, the edges from each live type that `includes` accepts to its parts. A type is
/// on a cycle of this graph if it contains itself by way of accepted types alone.
template <class Includes>
Graph type_graph(const Program& program, Includes includes) {
  Graph graph(program.types.size());
  for (const TypeId type : live_types(program)) {
    if (!includes(type)) continue;
    for (const TypeId part : parts_of(program, type)) graph[type.index].push_back(part.index);
  }
  return graph;
}

/// By type index, whether the type is live, and is or contains one that `wanted` accepts.
template <class Wanted>
std::vector<bool> types_holding(const Program& program, Wanted wanted) {
  std::vector<std::uint32_t> starts;
  for (const TypeId type : live_types(program)) {
    if (wanted(type)) starts.push_back(type.index);
  }
  const Graph parts = type_graph(program, [](TypeId) { return true; });
  return reachable_from(reversed(parts), std::move(starts));
}

}  // namespace tenon::sil
