#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "support/words.hpp"

/// `tenon stub`: guesses how ML would implement a C header. This file is what the header declares.
namespace tenon::bind::stub {

struct Declaration;

struct CType {
  enum class Kind {
    nothing,
    boolean,
    character,
    integer,
    real,
    enumeration,
    record,
    pointer,
    array,
    function,
    /// Such as `va_list` or a complex number.
    other,
  };

  Kind kind = Kind::other;
  /// Its name in a prototype, without qualifiers. Empty if it has none, or must be spelt out.
  std::string name{};
  /// The typedef by which the header wrote it, if any.
  std::string alias{};
  /// Identifies an enum, a struct, or a `void` that a typedef has made into a type of its own.
  std::string key{};
  bool is_const = false;
  bool is_volatile = false;
  bool is_signed = false;
  bool is_variadic = false;
  /// A number's bytes, or an array's elements. Not positive where the header leaves it open.
  long long size = 0;
  /// What it points to, holds or returns.
  std::shared_ptr<const CType> inner{};
  std::vector<Declaration> parameters;

  bool is(Kind wanted) const { return kind == wanted; }
  bool is_address() const { return is(Kind::pointer) || is(Kind::array); }
  bool points_to(Kind wanted) const { return is_address() && inner->is(wanted); }
  bool is_byte() const { return is(Kind::integer) && size == 1 && !is_signed; }
};

using Kind = CType::Kind;

/// A function, a variable, a parameter or a member.
struct Declaration {
  std::string name;
  CType type;
  std::string comment{};
};

struct CFunction : Declaration {
  bool never_returns = false;
  /// A macro of the same name would rewrite its definition.
  bool is_also_macro = false;
};

/// An enumerator, or a macro for a whole number.
struct CConstant {
  std::string name;
  long long value = 0;
  std::string comment{};
};

struct CEnum {
  /// Empty if it has no name.
  std::string spelling{};
  std::string comment{};
  std::vector<CConstant> constants{};
  bool is_own = false;
};

struct CRecord {
  /// Empty if it has no name.
  std::string spelling{};
  std::string comment{};
  std::vector<Declaration> members{};
  bool is_union = false;
  bool is_complete = false;
  /// It belongs to a system header that this one includes.
  bool is_foreign = false;
};

struct CHeader {
  std::string path;
  /// The system headers that it needs and does not include.
  Words prerequisites{};
  /// The macro that hides its own definitions, if it has any.
  std::string declarations_switch{};
  std::vector<CFunction> functions{};
  std::vector<Declaration> variables{};
  /// Macros, in the runs of adjacent lines in which they stand.
  std::vector<std::vector<CConstant>> macros{};
  /// Each by its key.
  std::map<std::string, CEnum> enums{};
  std::map<std::string, CRecord> records{};
  std::map<std::string, std::string> typedef_comments{};
  /// What the header itself defines.
  Words defined{};
  /// The user's other headers that it includes, and that declare functions.
  Words neighbours{};
};

/// The C declaration of `name`, which may be empty, with this type.
std::string declare(const CType& type, const std::string& name = "");

/// `T name(a, b)`, where the parameters are given as text.
std::string declare_function(const CType& function, const std::string& name, Words parameters);

}  // namespace tenon::bind::stub
