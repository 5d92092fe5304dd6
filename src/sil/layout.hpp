#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "sil/live_types.hpp"

/// How the values of each SIL type lie in memory. A ref is a pointer to its contents, an array a
/// pointer to a length and its elements, and scalars and a template's types are held by value.
///
/// MIL follows this model, and the passes that choose what to hold by value ask it for sizes.
namespace tenon::sil {

/// Sizes are in bytes on a 64-bit machine. They guide choices; the target has the last word.
inline constexpr std::size_t word_size = 8;

/// The room that a record takes on the heap, which is handed out in multiples of two words.
constexpr std::size_t heap_size(std::size_t size) {
  constexpr std::size_t granule = 2 * word_size;
  return (size + granule - 1) / granule * granule;
}

/// All that a record needs to know about a value to hold it.
struct Extent {
  std::size_t size = 0;
  std::size_t alignment = 1;
  /// It is a pointer that has null to spare, for an option around it.
  bool never_null = false;
};

/// Gives the extent of a constructor's field, by its index.
using FieldExtents = std::function<Extent(ConstructorId, std::uint32_t)>;

enum class Shape {
  /// Not a datatype.
  primitive,
  /// Has at most one value. It is left out of fields, variables, parameters and results, and is
  /// one byte that holds zero where a ref, an array or the host needs a type.
  unit,
  /// `bool`.
  truth,
  /// No constructor has fields.
  enumeration,
  /// A record held by value.
  flat,
  /// A pointer to a record, which is only as large as its own constructor needs.
  boxed,
};

struct TypeLayout {
  Shape shape = Shape::primitive;
  /// Every record starts with an enumerator that says which constructor made it.
  bool tagged = false;
  /// The constructors that store fields. Several of them overlap, as a union.
  std::vector<ConstructorId> records{};
  /// The constant constructor that is the null pointer, if any. The other constant constructors
  /// of a boxed type are static records.
  ConstructorId null{};
  /// Set for a flat option around a pointer that is never null. That pointer's type takes its
  /// place everywhere, with null for the constant constructor, so a back end never meets it.
  TypeId stands_for{};
  /// A value of this type is or holds a pointer that the collector must see.
  bool has_pointers = false;
  /// Of one value. For a boxed type that is the pointer.
  Extent extent{};
};

struct RecordLayout {
  /// The indices of the SIL constructor's fields that are stored, in the source's order.
  std::vector<std::uint32_t> fields{};
  /// The same indices, in the order in which they follow the tag in memory.
  std::vector<std::uint32_t> storage_order{};
  /// False if the collector need not scan the record.
  bool has_pointers = false;
};

class Layouts {
 public:
  /// Lays out these types and all that they mention.
  void include(const Program& program, const std::vector<TypeId>& roots);
  /// Lays out an included type again, after it or one of its fields' types has been made flat.
  void update(const Program& program, TypeId type);

  const TypeLayout& operator[](TypeId type) const { return types_[type]; }
  const RecordLayout& operator[](ConstructorId constructor) const { return records_[constructor]; }
  bool is_unit(TypeId type) const { return types_[type].shape == Shape::unit; }
  /// The type that MIL uses for values of `type`.
  TypeId representation(TypeId type) const;

  /// The size of an untagged record of these fields. Includes their types.
  std::size_t size_of_fields(const Program& program, const std::vector<Field>& fields);

  // A pass asks these before it makes a change: they suppose that fields have the given extents.

  /// The size of the constructor's record, with its tag if it has one.
  std::size_t record_size(const Program& program, ConstructorId constructor,
                          const FieldExtents& extents) const;
  /// The extent that the datatype's values would have if it were flat.
  Extent extent_if_flat(const Program& program, TypeId type, const FieldExtents& extents) const;

  /// The types that are laid out, each after those that it holds by value.
  const std::vector<TypeId>& order() const { return order_; }

 private:
  std::vector<TypeId> discover(const Program& program, std::vector<TypeId> pending);
  void choose_shape(const Program& program, TypeId type);
  bool fits_in_pointer(const Program& program, TypeId type, const FieldExtents& extents) const;
  void measure(const Program& program, TypeId type);
  void arrange(const Program& program, ConstructorId constructor, const FieldExtents& extents);
  std::vector<Extent> stored_extents(ConstructorId constructor, const FieldExtents& extents) const;

  IdMap<TypeId, TypeLayout> types_;
  IdMap<ConstructorId, RecordLayout> records_;
  IdMap<TypeId, bool> seen_;
  std::vector<TypeId> order_;
};

}  // namespace tenon::sil
