#pragma once

#include <cstdint>
#include <vector>

#include "sil/live_types.hpp"

/// How the values of each SIL type lie in memory. A ref is a pointer to its contents, an array a
/// pointer to a length and its elements, and scalars and a template's types are held by value.
namespace tenon::mil {

using sil::ConstructorId;
using sil::parts_of;
using sil::TypeId;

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
  /// Of one value on a 64-bit machine. These guide choices; the target has the last word.
  std::size_t size = 0;
  std::size_t alignment = 1;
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
  void include(const sil::Program& program, const std::vector<TypeId>& roots);

  const TypeLayout& operator[](TypeId type) const { return types_[type]; }
  const RecordLayout& operator[](ConstructorId constructor) const { return records_[constructor]; }
  bool is_unit(TypeId type) const { return types_[type].shape == Shape::unit; }
  /// The type that MIL uses for values of `type`.
  TypeId representation(TypeId type) const;

  /// The types that are laid out, each after those that it holds by value.
  const std::vector<TypeId>& order() const { return order_; }

 private:
  std::vector<TypeId> discover(const sil::Program& program, std::vector<TypeId> pending);
  void choose_shape(const sil::Program& program, TypeId type);
  bool is_never_null(const sil::Program& program, TypeId type) const;
  void measure(const sil::Program& program, TypeId type);
  std::size_t arrange(const sil::Program& program, ConstructorId constructor);

  IdMap<TypeId, TypeLayout> types_;
  IdMap<ConstructorId, RecordLayout> records_;
  IdMap<TypeId, bool> seen_;
  std::vector<TypeId> order_;
};

}  // namespace tenon::mil
