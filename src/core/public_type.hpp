#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/scalar.hpp"
#include "core/template.hpp"

namespace tenon::core {

/// A struct's member, or an enumerator, which has only a name.
struct PublicMember {
  std::string name;
  std::string type{};
  /// Set for a number or a character, which Ada spells in its own way.
  std::optional<Scalar> scalar{};
};

/// A type that tenon declares for the host. Its names are in the host's language.
struct PublicType {
  enum class Kind { handle, enumeration, structure };

  Kind kind = Kind::handle;
  std::string name{};
  /// The ML type, for a comment.
  std::string description{};
  std::vector<PublicMember> members{};
  /// For a handle: the tag of the struct that it points to, which is never defined.
  std::string tag{};
};

struct PublicTypes {
  /// To which their values belong, as those of a template's types do. Absent if the export clause
  /// has no `datatype`, `struct` or `exception` item.
  TemplateId origin{};
  /// Each comes after those that it holds.
  std::vector<PublicType> declarations{};
  /// The templates whose types are among their members.
  std::vector<TemplateId> needed{};
};

/// What a generated C header calls any scalar but `intinf`.
constexpr const char* name_in_header(Scalar scalar) {
  constexpr const char* names[] = {
      "signed char",  "short",        "int",   "tenon_int64", "unsigned char", "unsigned short",
      "unsigned int", "tenon_word64", "float", "double",      "char"};
  return names[static_cast<int>(scalar)];
}

}  // namespace tenon::core
