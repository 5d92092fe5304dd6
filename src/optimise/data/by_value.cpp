#include "optimise/data/by_value.hpp"

#include <algorithm>
#include <optional>

#include "optimise/data/class_uses.hpp"
#include "optimise/flow/retype.hpp"
#include "sil/layout.hpp"
#include "sil/live_types.hpp"

namespace tenon::optimise {
namespace {

using namespace sil;

/// The most that is worth copying at each call, or into each element of an array.
constexpr std::size_t largest_copied = 4 * word_size;
/// The most for a value that is only built, stored and taken apart.
constexpr std::size_t largest_stored = 16 * word_size;

enum class Kind { products, closures_and_sums };

bool is_flat(const Program& program, TypeId type) {
  return program.datatype(type) != nullptr && program.datatype(type)->flat;
}

std::size_t count_records(const Program& program, const Datatype& data) {
  const auto has_fields = [&](ConstructorId id) {
    return !program.constructors[id].fields.empty();
  };
  return std::count_if(data.constructors.begin(), data.constructors.end(), has_fields);
}

bool is_like_option(const Program& program, TypeId type) {
  return parts_of(program, type).size() == 1;
}

bool is_of_kind(const Program& program, TypeId type, Kind kind) {
  const Datatype* data = program.datatype(type);
  if (data == nullptr || data->flat || data->pinned || type == program.exn_type) return false;
  if (count_records(program, *data) == 0) return false;
  const bool product = data->constructors.size() == 1;
  return product == (kind == Kind::products);
}

/// The types of a kind that can all be flat at once.
class Candidates {
 public:
  Candidates(const Program& program, Kind kind) : program_(program) {
    const std::vector<TypeId> types = live_types(program);
    for (const TypeId type : types) chosen_[type] = is_of_kind(program, type, kind);
    // In `datatype tree = Leaf | Node of int * tree option`, the option need not give way.
    for (const bool spare_options : {true, false}) {
      const std::vector<bool> cyclic = nodes_on_cycles(graph());
      for (const TypeId type : types) {
        if (spare_options && is_like_option(program, type)) continue;
        if (cyclic[type.index]) chosen_[type] = false;
      }
    }
  }

  bool contains(TypeId type) const { return chosen_[type]; }

  /// From each type that is flat, or may become so, to its fields' types.
  Graph graph() const {
    return type_graph(program_,
                      [&](TypeId type) { return contains(type) || is_flat(program_, type); });
  }

 private:
  const Program& program_;
  IdMap<TypeId, bool> chosen_;
};

class Flattening {
 public:
  Flattening(Program& program, Kind kind)
      : program_(program),
        kind_(kind),
        candidates_(program, kind),
        flow_(program, track_types_around(
                           program, [&](TypeId type) { return candidates_.contains(type); },
                           [&](TypeId type) { return tracking_of(type); })),
        uses_(find_class_uses(program, flow_)) {
    layouts_.include(program, live_types(program));
  }

  void run() {
    IdMap<TypeId, std::set<ClassId>> classes;
    for (const ValueId value : flow_.tracked_values()) {
      classes[program_.type_of(value)].insert(flow_.of(value));
    }
    // Fields come first, so that their sizes are known.
    for (const auto& component : strongly_connected_components(candidates_.graph())) {
      const TypeId type(component.front());
      if (layouts_[type].shape == sil::Shape::flat) {
        flat_types_[type] = extent_if_flat(type, flow_.graph().fresh(type));
      } else if (candidates_.contains(type)) {
        for (const ClassId id : classes[type]) decide(type, id);
      }
    }
    retype_by_class(program_, flow_, [&](ClassId id) { return type_for(id); });
    for (const TypeId type : live_types(program_)) {
      if (flat_copies_[type].valid()) program_.datatype(flat_copies_[type])->name += "_value";
    }
  }

 private:
  Tracking tracking_of(TypeId type) const {
    if (program_.datatype(type) == nullptr) return Tracking::deep;
    return candidates_.contains(type) ? Tracking::shallow : Tracking::whole;
  }

  void decide(TypeId type, ClassId id) {
    const ClassUses& uses = uses_[id];
    if (!uses.built || (kind_ == Kind::products && !uses.stored)) return;
    const Extent extent = extent_if_flat(type, id);
    const bool is_copied = uses.passed || uses.copied_to_container;
    if (extent.size > (is_copied ? largest_copied : largest_stored)) return;
    const std::size_t before = room_for_copies(uses);
    flat_classes_[id] = extent;
    if (room_for_copies(uses) > before) flat_classes_[id].reset();
  }

  std::size_t room_for_copies(const ClassUses& uses) {
    std::size_t total = 0;
    for (const auto& [constructor, record] : uses.copied_to_records) {
      total += heap_size(layouts_.record_size(program_, constructor, fields_of(record)));
    }
    return total;
  }

  Extent extent_if_flat(TypeId type, ClassId id) {
    return layouts_.extent_if_flat(program_, type, fields_of(id));
  }

  /// The extents of a class's fields, after what has been decided so far.
  FieldExtents fields_of(ClassId record) {
    return [this, record](ConstructorId constructor, std::uint32_t index) {
      const TypeId type = program_.constructors[constructor].fields[index].type;
      const ClassId id = flow_.graph().field(record, constructor, index);
      const Extent of_type = flat_types_[type].value_or(layouts_[type].extent);
      return std::as_const(flat_classes_)[id].value_or(of_type);
    };
  }

  TypeId type_for(ClassId id) {
    const TypeId original = flow_.graph().type_of(id);
    if (!flat_classes_[id]) return original;
    TypeId& copy = flat_copies_[original];
    if (!copy.valid()) {
      copy = copy_datatype(program_, original);
      program_.datatype(copy)->flat = true;
    }
    return copy;
  }

  Program& program_;
  const Kind kind_;
  const Candidates candidates_;
  ValueFlow flow_;
  const IdMap<ClassId, ClassUses> uses_;
  /// Of the program before this pass.
  Layouts layouts_;
  /// The classes that this pass makes flat.
  IdMap<ClassId, std::optional<Extent>> flat_classes_;
  /// The types that were flat already, and whose fields may have grown.
  IdMap<TypeId, std::optional<Extent>> flat_types_;
  IdMap<TypeId, TypeId> flat_copies_;
};

}  // namespace

void flatten_stored_products(Program& program) {
  Flattening(program, Kind::products).run();
}

void hold_small_values(Program& program) {
  Flattening(program, Kind::closures_and_sums).run();
}

}  // namespace tenon::optimise
