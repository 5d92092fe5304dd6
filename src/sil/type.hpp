#pragma once

#include <string>
#include <variant>
#include <vector>

#include "core/scalar.hpp"
#include "core/template.hpp"
#include "support/id.hpp"

/// SIL's types are monomorphic and interned: two types are equal when their ids are.
namespace tenon::sil {

using core::Scalar;
using TypeId = Id<struct TypeTag>;
using ConstructorId = Id<struct ConstructorTag>;

/// A sum of products. Tuples, records, `unit`, `bool` and `exn` are all datatypes, and so are
/// closures once the program is first order. One that is never built may have no constructors.
struct Datatype {
  /// A readable hint such as `int_list`. Names need be neither unique nor valid in the target.
  std::string name;
  std::vector<ConstructorId> constructors{};
  /// Held by value rather than on the heap. No cycle of types consists of flat ones alone.
  bool flat = false;
  /// It is a pointer whatever its constructors are, and no pass splits, replaces or flattens it,
  /// as a type must be whose values the host holds. Its fields may still change.
  bool pinned = false;
  /// The states of a suspension, which a ref holds and which overwrite each other. Whatever points
  /// to such a ref may keep alive all of a stream that has been computed since.
  bool suspension_state = false;
  /// A `Rebuild` may change one, so a call that is given one cannot be put off.
  bool overwritten = false;
  /// For a copy that a pass has made, the type of which it is a copy. That is itself no copy.
  TypeId origin{};
};

struct RefType {
  TypeId contents;
};

/// Arrays and vectors alike. A string is an array of `char`, with a NUL after its last element.
struct ArrayType {
  TypeId element;
};

/// A function value. Defunctionalisation replaces these with datatypes.
struct ClosureType {
  std::vector<TypeId> parameters;
  std::vector<TypeId> results;
};

/// A value that is computed when it is first needed. As with datatypes, two of these may differ
/// though their contents are the same. The pass `suspensions` replaces them with data.
struct SuspensionType {
  /// A hint, like a datatype's.
  std::string name;
  TypeId contents;
};

/// A template's type, held by value.
struct ForeignType {
  std::string name;
  core::ForeignType definition;
};

/// The type variable of a polymorphic intrinsic. It appears only in their signatures.
struct AnyType {};

using Type = std::variant<Scalar, Datatype, RefType, ArrayType, ClosureType, ForeignType, AnyType,
                          SuspensionType>;

struct Field {
  /// A label, or a hint such as `head`. Empty for a field that is known only by its position.
  std::string name;
  TypeId type;
};

struct Constructor {
  std::string name;
  TypeId type{};
  std::vector<Field> fields{};
  /// A macro builds it (`raise NAME`), so it keeps its field even if nothing reads that.
  bool pinned = false;
};

}  // namespace tenon::sil
