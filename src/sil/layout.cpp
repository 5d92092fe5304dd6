#include "sil/layout.hpp"

#include <algorithm>
#include <numeric>
#include <unordered_map>
#include <utility>

#include "support/components.hpp"

namespace tenon::sil {
namespace {

constexpr std::size_t enumerator_size = 4;

/// Beside one record, this many constant constructors are told apart by address, without a tag.
constexpr std::size_t most_untagged_constants = 3;

std::size_t round_up(std::size_t size, std::size_t alignment) {
  return (size + alignment - 1) / alignment * alignment;
}

/// `types`, each after those of its parts that `follows` accepts, cycles aside.
template <class Predicate>
std::vector<TypeId> parts_first(const Program& program, const std::vector<TypeId>& types,
                                Predicate follows) {
  std::unordered_map<TypeId, std::uint32_t> nodes;
  for (const TypeId type : types) nodes.emplace(type, nodes.size());
  Graph graph(types.size());
  for (const TypeId type : types) {
    for (const TypeId part : parts_of(program, type)) {
      if (nodes.contains(part) && follows(part)) graph[nodes[type]].push_back(nodes[part]);
    }
  }
  std::vector<TypeId> order;
  for (const auto& component : strongly_connected_components(graph)) {
    for (const std::uint32_t node : component) order.push_back(types[node]);
  }
  return order;
}

TypeLayout sized(Shape shape, std::size_t size, bool has_pointers) {
  return {.shape = shape, .has_pointers = has_pointers, .extent = {size, size}};
}

/// A template's type may be anything, so it is taken for a pointer.
TypeLayout primitive_layout(const Type& type) {
  const auto* scalar = std::get_if<Scalar>(&type);
  if (scalar == nullptr || *scalar == Scalar::intinf) {
    return sized(Shape::primitive, word_size, true);
  }
  return sized(Shape::primitive, core::bit_width(*scalar) / 8, false);
}

struct Packing {
  /// Positions in the list of fields.
  std::vector<std::uint32_t> order;
  std::size_t size;
};

/// Keeps the fields' order unless another one is smaller.
Packing pack_fields(const std::vector<Extent>& fields, bool tagged) {
  const auto size_of = [&](const std::vector<std::uint32_t>& order) {
    std::size_t size = tagged ? enumerator_size : 0;
    std::size_t alignment = 1;
    for (const std::uint32_t index : order) {
      size = round_up(size, fields[index].alignment) + fields[index].size;
      alignment = std::max(alignment, fields[index].alignment);
    }
    return round_up(size, alignment);
  };
  std::vector<std::uint32_t> given(fields.size());
  std::iota(given.begin(), given.end(), 0);
  // Narrow fields go next to the tag if there is one, and otherwise last.
  std::vector<std::uint32_t> packed = given;
  std::stable_sort(packed.begin(), packed.end(), [&](std::uint32_t left, std::uint32_t right) {
    if (!tagged) std::swap(left, right);
    return fields[left].alignment < fields[right].alignment;
  });
  const std::vector<std::uint32_t>& best = size_of(packed) < size_of(given) ? packed : given;
  return {best, size_of(best)};
}

}  // namespace

void Layouts::include(const Program& program, const std::vector<TypeId>& roots) {
  const std::vector<TypeId> added = discover(program, roots);
  for (const TypeId type : parts_first(program, added, [](TypeId) { return true; })) {
    choose_shape(program, type);
  }
  const auto held_by_value = [&](TypeId type) {
    return types_[type].shape != Shape::boxed && types_[type].shape != Shape::primitive;
  };
  for (const TypeId type : parts_first(program, added, held_by_value)) {
    measure(program, type);
    order_.push_back(type);
  }
}

void Layouts::update(const Program& program, TypeId type) {
  choose_shape(program, type);
  measure(program, type);
}

TypeId Layouts::representation(TypeId type) const {
  return types_[type].stands_for.valid() ? types_[type].stands_for : type;
}

std::vector<TypeId> Layouts::discover(const Program& program, std::vector<TypeId> pending) {
  std::vector<TypeId> added;
  for (std::size_t next = 0; next < pending.size(); ++next) {
    const TypeId type = pending[next];
    if (std::exchange(seen_[type], true)) continue;
    added.push_back(type);
    for (const TypeId part : parts_of(program, type)) pending.push_back(part);
  }
  return added;
}

/// A type on a cycle is never of unit shape, so it does not matter that its turn may come later.
void Layouts::choose_shape(const Program& program, TypeId type) {
  TypeLayout& layout = types_[type];
  const Datatype* data = program.datatype(type);
  if (data == nullptr) {
    layout = primitive_layout(program.types[type]);
    layout.extent.never_null = type == program.string_type;
    return;
  }
  std::vector<ConstructorId> records;
  std::vector<ConstructorId> constants;
  for (const ConstructorId constructor : data->constructors) {
    const auto& fields = program.constructors[constructor].fields;
    records_[constructor] = {};
    for (std::uint32_t index = 0; index < fields.size(); ++index) {
      if (!is_unit(fields[index].type)) records_[constructor].fields.push_back(index);
    }
    (records_[constructor].fields.empty() ? constants : records).push_back(constructor);
  }
  const bool must_be_pointer = data->pinned || type == program.exn_type;
  if (type == program.bool_type) {
    layout = sized(Shape::truth, enumerator_size, false);
  } else if (records.empty() && !must_be_pointer) {
    layout = constants.size() > 1 ? sized(Shape::enumeration, enumerator_size, false)
                                  : sized(Shape::unit, 1, false);
  } else if (data->flat && !must_be_pointer) {
    layout = {.shape = Shape::flat, .tagged = data->constructors.size() > 1};
  } else {
    layout = sized(Shape::boxed, word_size, true);
    layout.tagged = records.size() != 1 || constants.size() > most_untagged_constants ||
                    type == program.exn_type;
    if (!layout.tagged && !constants.empty()) layout.null = constants.front();
    layout.extent.never_null = !layout.null.valid();
  }
  layout.records = std::move(records);
}

void Layouts::measure(const Program& program, TypeId type) {
  const FieldExtents actual = [&](ConstructorId constructor, std::uint32_t index) {
    return types_[program.constructors[constructor].fields[index].type].extent;
  };
  TypeLayout& layout = types_[type];
  const bool flat = layout.shape == Shape::flat;
  if (flat && fits_in_pointer(program, type, actual)) {
    const auto& constructors = program.datatype(type)->constructors;
    const ConstructorId some = layout.records.front();
    layout.stands_for = program.constructors[some].fields[records_[some].fields.front()].type;
    layout.tagged = false;
    layout.null = constructors[constructors.front() == some ? 1 : 0];
  }
  for (const ConstructorId constructor : layout.records) {
    arrange(program, constructor, actual);
    layout.has_pointers = layout.has_pointers || records_[constructor].has_pointers;
  }
  if (flat) layout.extent = extent_if_flat(program, type, actual);
}

/// Whether the type is an option around a pointer that is never null.
bool Layouts::fits_in_pointer(const Program& program, TypeId type,
                              const FieldExtents& extents) const {
  const std::vector<ConstructorId>& records = types_[type].records;
  if (program.datatype(type)->constructors.size() != 2 || records.size() != 1) return false;
  const std::vector<Extent> fields = stored_extents(records.front(), extents);
  return fields.size() == 1 && fields.front().never_null;
}

void Layouts::arrange(const Program& program, ConstructorId constructor,
                      const FieldExtents& extents) {
  const Constructor& definition = program.constructors[constructor];
  const Packing packing =
      pack_fields(stored_extents(constructor, extents), types_[definition.type].tagged);
  RecordLayout& record = records_[constructor];
  for (const std::uint32_t position : packing.order) {
    const std::uint32_t index = record.fields[position];
    record.storage_order.push_back(index);
    record.has_pointers |= types_[definition.fields[index].type].has_pointers;
  }
}

std::vector<Extent> Layouts::stored_extents(ConstructorId constructor,
                                            const FieldExtents& extents) const {
  std::vector<Extent> stored;
  for (const std::uint32_t index : records_[constructor].fields) {
    stored.push_back(extents(constructor, index));
  }
  return stored;
}

std::size_t Layouts::size_of_fields(const Program& program, const std::vector<Field>& fields) {
  std::vector<Extent> stored;
  for (const Field& field : fields) {
    include(program, {field.type});
    if (!is_unit(field.type)) stored.push_back(types_[field.type].extent);
  }
  return pack_fields(stored, false).size;
}

std::size_t Layouts::record_size(const Program& program, ConstructorId constructor,
                                 const FieldExtents& extents) const {
  const bool tagged = types_[program.constructors[constructor].type].tagged;
  return pack_fields(stored_extents(constructor, extents), tagged).size;
}

Extent Layouts::extent_if_flat(const Program& program, TypeId type,
                               const FieldExtents& extents) const {
  if (types_[type].records.empty()) return types_[type].extent;
  if (fits_in_pointer(program, type, extents)) return {word_size, word_size};
  const bool tagged = program.datatype(type)->constructors.size() > 1;
  Extent whole{.alignment = tagged ? enumerator_size : 1};
  for (const ConstructorId constructor : types_[type].records) {
    const std::vector<Extent> fields = stored_extents(constructor, extents);
    whole.size = std::max(whole.size, pack_fields(fields, tagged).size);
    for (const Extent& field : fields) whole.alignment = std::max(whole.alignment, field.alignment);
  }
  whole.size = round_up(whole.size, whole.alignment);
  return whole;
}

}  // namespace tenon::sil
