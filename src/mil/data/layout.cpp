#include "mil/data/layout.hpp"

#include <algorithm>
#include <unordered_map>

#include "support/components.hpp"

namespace tenon::mil {
namespace {

constexpr std::size_t pointer_size = 8;
constexpr std::size_t enumerator_size = 4;

/// Beside one record, this many constant constructors are told apart by address, without a tag.
constexpr std::size_t most_untagged_constants = 3;

std::size_t round_up(std::size_t size, std::size_t alignment) {
  return (size + alignment - 1) / alignment * alignment;
}

/// `types`, each after those of its parts that `follows` accepts, cycles aside.
template <class Predicate>
std::vector<TypeId> parts_first(const sil::Program& program, const std::vector<TypeId>& types,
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
  return {.shape = shape, .has_pointers = has_pointers, .size = size, .alignment = size};
}

/// A template's type may be anything, so it is taken for a pointer.
TypeLayout primitive_layout(const sil::Type& type) {
  const auto* scalar = std::get_if<sil::Scalar>(&type);
  if (scalar == nullptr || *scalar == sil::Scalar::intinf) {
    return sized(Shape::primitive, pointer_size, true);
  }
  return sized(Shape::primitive, core::bit_width(*scalar) / 8, false);
}

}  // namespace

void Layouts::include(const sil::Program& program, const std::vector<TypeId>& roots) {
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

TypeId Layouts::representation(TypeId type) const {
  return types_[type].stands_for.valid() ? types_[type].stands_for : type;
}

std::vector<TypeId> Layouts::discover(const sil::Program& program, std::vector<TypeId> pending) {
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
void Layouts::choose_shape(const sil::Program& program, TypeId type) {
  TypeLayout& layout = types_[type];
  const sil::Datatype* data = program.datatype(type);
  if (data == nullptr) {
    layout = primitive_layout(program.types[type]);
    return;
  }
  std::vector<ConstructorId> records;
  std::vector<ConstructorId> constants;
  for (const ConstructorId constructor : data->constructors) {
    const auto& fields = program.constructors[constructor].fields;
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
    layout = sized(Shape::boxed, pointer_size, true);
    layout.tagged = records.size() != 1 || constants.size() > most_untagged_constants ||
                    type == program.exn_type;
    if (!layout.tagged && !constants.empty()) layout.null = constants.front();
  }
  layout.records = std::move(records);
}

bool Layouts::is_never_null(const sil::Program& program, TypeId type) const {
  const TypeLayout& layout = types_[type];
  return type == program.string_type || (layout.shape == Shape::boxed && !layout.null.valid());
}

void Layouts::measure(const sil::Program& program, TypeId type) {
  TypeLayout& layout = types_[type];
  if (layout.shape == Shape::boxed) {
    for (const ConstructorId constructor : layout.records) arrange(program, constructor);
  }
  if (layout.shape != Shape::flat) return;

  const auto& constructors = program.datatype(type)->constructors;
  const ConstructorId first = layout.records.front();
  const TypeId contents = program.constructors[first].fields[records_[first].fields.front()].type;
  if (constructors.size() == 2 && layout.records.size() == 1 &&
      records_[first].fields.size() == 1 && is_never_null(program, contents)) {
    layout.stands_for = contents;
    layout.tagged = false;
    layout.null = constructors[constructors.front() == first ? 1 : 0];
  }
  layout.alignment = layout.tagged ? enumerator_size : 1;
  for (const ConstructorId constructor : layout.records) {
    layout.size = std::max(layout.size, arrange(program, constructor));
    layout.has_pointers = layout.has_pointers || records_[constructor].has_pointers;
    for (const sil::Field& field : program.constructors[constructor].fields) {
      layout.alignment = std::max(layout.alignment, types_[field.type].alignment);
    }
  }
  layout.size = round_up(layout.size, layout.alignment);
}

/// Keeps the source's order unless another one is smaller. Gives the record's size.
std::size_t Layouts::arrange(const sil::Program& program, ConstructorId constructor) {
  const sil::Constructor& definition = program.constructors[constructor];
  const bool tagged = types_[definition.type].tagged;
  const auto field = [&](std::uint32_t index) -> const TypeLayout& {
    return types_[definition.fields[index].type];
  };
  const auto size_of = [&](const std::vector<std::uint32_t>& order) {
    std::size_t size = tagged ? enumerator_size : 0;
    std::size_t alignment = 1;
    for (const std::uint32_t index : order) {
      size = round_up(size, field(index).alignment) + field(index).size;
      alignment = std::max(alignment, field(index).alignment);
    }
    return round_up(size, alignment);
  };
  RecordLayout& record = records_[constructor];
  std::vector<std::uint32_t> packed = record.fields;
  // Narrow fields go next to the tag if there is one, and otherwise last.
  std::stable_sort(packed.begin(), packed.end(), [&](std::uint32_t left, std::uint32_t right) {
    if (!tagged) std::swap(left, right);
    return field(left).alignment < field(right).alignment;
  });
  record.storage_order = size_of(packed) < size_of(record.fields) ? packed : record.fields;
  record.has_pointers = std::any_of(record.fields.begin(), record.fields.end(),
                                    [&](std::uint32_t index) { return field(index).has_pointers; });
  return size_of(record.storage_order);
}

}  // namespace tenon::mil
