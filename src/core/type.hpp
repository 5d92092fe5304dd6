#pragma once

#include <string>
#include <variant>
#include <vector>

#include "core/scalar.hpp"
#include "core/template.hpp"
#include "support/id.hpp"
#include "support/source.hpp"

namespace tenon::core {

using TypeId = Id<struct TypeTag>;
using TyconId = Id<struct TyconTag>;
using ConstructorId = Id<struct ConstructorTag>;

/// Not determined by inference. In a finished program any type will do, and `unit` is used.
struct Unknown {};

/// An unknown that inference has solved.
struct Link {
  TypeId target;
};

/// A type variable, bound by a declaration or a type constructor. Its id is its identity.
struct Parameter {
  std::string name{};
};

struct Constructed {
  TyconId tycon;
  std::vector<TypeId> arguments{};
};

struct FieldType {
  std::string label;
  TypeId type;
};

/// Fields stand in the order of `label_less`. Tuples and `unit` are records.
struct RecordType {
  std::vector<FieldType> fields{};
};

struct Arrow {
  TypeId parameter;
  TypeId result;
};

using Type = std::variant<Unknown, Link, Parameter, Constructed, RecordType, Arrow>;

enum class Builtin { string, ref, array, vector, exn };

struct Datatype {
  std::vector<ConstructorId> constructors{};
  bool flat = false;
  /// Its constructors make and match suspensions of this type, rather than its values.
  bool lazy = false;
};

/// A type hidden by an opaque signature. Translation looks through it.
struct Abstract {
  /// In terms of the tycon's parameters. Absent for the types of a signature or of a functor's
  /// parameter, which no finished program mentions.
  TypeId representation{};
};

/// A type name of the Definition. Abbreviations are expanded, so they have none.
struct Tycon {
  std::string name;
  Span span{};
  std::vector<TypeId> parameters{};
  std::variant<Abstract, Scalar, Builtin, Datatype, ForeignType> definition{};
  bool admits_equality = false;
};

struct Constructor {
  std::string name;
  Span span{};
  TyconId tycon{};
  /// In terms of the tycon's parameters; absent for a constant constructor.
  TypeId argument{};
};

bool is_numeric_label(const std::string& label);

/// Numeric labels come first, by value, and then the others alphabetically.
bool label_less(const std::string& left, const std::string& right);

/// True of `unit` and of records with the labels 1 to n, for n above 1.
bool is_tuple(const RecordType& record);

}  // namespace tenon::core
