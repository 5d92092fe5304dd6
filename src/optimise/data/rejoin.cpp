#include "optimise/data/rejoin.hpp"

#include <algorithm>
#include <map>

#include "optimise/flow/retype.hpp"
#include "sil/live_types.hpp"

namespace tenon::optimise {
namespace {

using namespace sil;

/// All in which two copies of a type may differ.
struct TypeShape {
  /// Its alternative in `Type`.
  std::size_t kind = 0;
  TypeId origin{};
  bool flat = false;
  /// Each constructor's name, and then those of its fields.
  std::vector<std::vector<std::string>> names{};
  /// The groups of its parts. A part that is the type itself is absent.
  std::vector<TypeId> parts{};

  friend auto operator<=>(const TypeShape&, const TypeShape&) = default;
};

/// Sorts types into groups of one shape. A type on a cycle with others stands alone.
class TypeGroups {
 public:
  explicit TypeGroups(const Program& program) : program_(program) {
    IdMap<TypeId, bool> live;
    for (const TypeId type : live_types(program)) live[type] = true;
    const Graph graph = type_graph(program, [&](TypeId type) { return live[type]; });
    // Parts come first, so that their groups are known.
    for (const auto& component : strongly_connected_components(graph)) {
      for (const std::uint32_t index : component) {
        const TypeId type(index);
        if (live[type]) add(type, component.size() == 1 && may_join(type));
      }
    }
  }

  /// The oldest of the group, as that is the one that templates and exports may mention.
  TypeId leader(TypeId type) const { return groups_[type].valid() ? oldest_[groups_[type]] : type; }

 private:
  bool may_join(TypeId type) const {
    if (const Datatype* data = program_.datatype(type)) return !data->pinned;
    return std::holds_alternative<RefType>(program_.types[type]) ||
           std::holds_alternative<ArrayType>(program_.types[type]);
  }

  void add(TypeId type, bool joins) {
    const TypeId group = joins ? by_shape_.emplace(shape_of(type), type).first->second : type;
    groups_[type] = group;
    oldest_[group] = group == type ? type : std::min(oldest_[group], type);
  }

  TypeShape shape_of(TypeId type) const {
    TypeShape shape{program_.types[type].index()};
    for (const TypeId part : parts_of(program_, type)) {
      shape.parts.push_back(part == type ? TypeId() : groups_[part]);
    }
    const Datatype* data = program_.datatype(type);
    if (data == nullptr) return shape;
    shape.origin = data->origin.valid() ? data->origin : type;
    shape.flat = data->flat;
    for (const ConstructorId id : data->constructors) {
      const Constructor& constructor = program_.constructors[id];
      shape.names.push_back({constructor.name});
      for (const Field& field : constructor.fields) shape.names.back().push_back(field.name);
    }
    return shape;
  }

  const Program& program_;
  std::map<TypeShape, TypeId> by_shape_;
  /// A group is known by the member that was met first.
  IdMap<TypeId, TypeId> groups_;
  IdMap<TypeId, TypeId> oldest_;
};

}  // namespace

void rejoin_equal_copies(Program& program) {
  const TypeGroups groups(program);
  const auto is_follower = [&](TypeId type) { return groups.leader(type) != type; };
  if (std::ranges::none_of(live_types(program), is_follower)) return;
  const auto whole = [](TypeId) { return Tracking::whole; };
  ValueFlow flow(program, track_types_around(program, is_follower, whole));
  retype_by_class(program, flow,
                  [&](ClassId id) { return groups.leader(flow.graph().type_of(id)); });
}

}  // namespace tenon::optimise
