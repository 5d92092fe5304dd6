#pragma once

#include "bind/stub/declarations.hpp"

namespace tenon::bind::stub {

struct MlType {
  std::string name;
  /// Without abbreviations, so that equal types have equal texts.
  std::string structure = name;
  /// ML can give one to C, and not only take one.
  bool can_write = true;
  /// In C it points to data, so a result needs a lifetime.
  bool has_pointers = false;
  /// An earlier C type has the same ML type, so a member must say which it means.
  bool is_ambiguous = false;

  /// `T list`, for the constructor `list`.
  MlType wrapped(const std::string& constructor) const;
};

MlType ml_string();
/// `Boundary.pointer`, for an address that ML only keeps.
MlType ml_pointer();

/// The type for a number, a character or a truth value that is called `name`.
MlType ml_scalar(const CType& type, const std::string& name);
/// The type that has the same width, as it must where C points at ML's own numbers.
MlType ml_scalar_of_same_width(const CType& type);

/// A parameter or a result in the export clause, or a struct's member.
struct Slot {
  std::string label;
  MlType type;
  std::string place{};
  std::string marker{};

  /// Without the type.
  std::string heading() const;
  std::string in_clause() const { return heading() + " : " + type.name; }
  std::string in_ml() const { return label + " : " + type.name; }
};

}  // namespace tenon::bind::stub
