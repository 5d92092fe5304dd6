#include "optimise/flow/flow_graph.hpp"

#include "sil/live_types.hpp"

namespace tenon::optimise {

using namespace sil;

namespace {

/// The datatypes that must or should stay one type. Splitting those that are mutually recursive
/// would unroll them as deep as the program's patterns go.
std::vector<bool> indivisible_types(const Program& program,
                                    const std::function<bool(TypeId)>& wanted) {
  std::vector<bool> indivisible(program.types.size());
  const Graph graph = type_graph(program, [&](TypeId type) { return !wanted(type); });
  for (const auto& component : strongly_connected_components(graph)) {
    for (const std::uint32_t index : component) {
      const Datatype* data = program.datatype(TypeId(index));
      indivisible[index] = data != nullptr && (data->pinned || component.size() > 1);
    }
  }
  indivisible[program.exn_type.index] = true;
  return indivisible;
}

}  // namespace

TrackingPolicy track_types_around(const Program& program, const std::function<bool(TypeId)>& wanted,
                                  const std::function<Tracking(TypeId)>& tracking) {
  IdMap<TypeId, std::vector<TypeId>> holders;
  std::vector<TypeId> pending;
  for (const TypeId type : live_types(program)) {
    if (wanted(type)) pending.push_back(type);
    for (const TypeId part : parts_of(program, type)) holders[part].push_back(type);
  }
  TrackingPolicy policy;
  while (!pending.empty()) {
    const TypeId type = pending.back();
    pending.pop_back();
    if (policy[type] != Tracking::none) continue;
    policy[type] = tracking(type);
    pending.insert(pending.end(), holders[type].begin(), holders[type].end());
  }
  return policy;
}

TrackingPolicy track_divisible_types(const Program& program,
                                     const std::function<bool(TypeId)>& wanted) {
  const std::vector<bool> indivisible = indivisible_types(program, wanted);
  return track_types_around(program, wanted, [&](TypeId type) {
    return indivisible[type.index] ? Tracking::whole : Tracking::deep;
  });
}

FlowGraph::FlowGraph(const Program& program, TrackingPolicy policy) : policy_(std::move(policy)) {
  for (const TypeId type : program.types.ids()) {
    if (!tracks(type)) continue;
    part_types_[type] = parts_of(program, type);
    const Datatype* data = program.datatype(type);
    if (data == nullptr) continue;
    std::size_t count = 0;
    for (const ConstructorId constructor : data->constructors) {
      first_parts_[constructor] = count;
      count += program.constructors[constructor].fields.size();
    }
  }
}

ClassId FlowGraph::fresh(TypeId type) {
  if (!tracks(type)) return {};
  return sealed_ || policy_[type] == Tracking::whole ? common(type) : add(type);
}

void FlowGraph::unite(ClassId left, ClassId right) {
  if (!left.valid()) return;
  std::vector<std::pair<ClassId, ClassId>> pending{{left, right}};
  while (!pending.empty()) {
    ClassId kept = find(pending.back().first);
    ClassId merged = find(pending.back().second);
    pending.pop_back();
    if (kept == merged) continue;
    if (nodes_[kept].parts.size() < nodes_[merged].parts.size()) std::swap(kept, merged);
    nodes_[merged].parent = kept;
    for (const auto& [index, part] : std::exchange(nodes_[merged].parts, {})) {
      const auto [existing, added] = nodes_[kept].parts.emplace(index, part);
      if (!added) pending.emplace_back(existing->second, part);
    }
  }
}

ClassId FlowGraph::find(ClassId id) {
  while (id.valid() && nodes_[id].parent != id) {
    nodes_[id].parent = nodes_[nodes_[id].parent].parent;
    id = nodes_[id].parent;
  }
  return id;
}

ClassId FlowGraph::part(ClassId whole, std::size_t index) {
  if (!whole.valid()) return {};
  const TypeId type = type_of(whole);
  const TypeId part_type = type_of_part(whole, index);
  if (!tracks(part_type)) return {};
  // A list's tail is the same list, or each cell that the program spells out would get a type.
  if (part_type == type) return find(whole);
  const ClassId owner = policy_[type] == Tracking::shallow ? common(type) : whole;
  ClassId& part = nodes_[find(owner)].parts[index];
  if (!part.valid()) part = fresh(part_type);
  return find(part);
}

ClassId FlowGraph::field(ClassId whole, ConstructorId constructor, std::size_t index) {
  return part(whole, first_parts_[constructor] + index);
}

ClassId FlowGraph::add(TypeId type) {
  return nodes_.add({type, ClassId(nodes_.size())});
}

ClassId FlowGraph::common(TypeId type) {
  if (!common_[type].valid()) common_[type] = add(type);
  return find(common_[type]);
}

}  // namespace tenon::optimise
