#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "core/program.hpp"
#include "elaborate/types/overloading.hpp"
#include "support/budget.hpp"

namespace tenon::elaborate {

using core::TyconId;
using core::TypeId;
using FlexibleId = Id<struct FlexibleTag>;
using TypePairs = std::vector<std::pair<TypeId, TypeId>>;

/// The level of what has been generalised. Each use of a value replaces those parts of its type.
inline constexpr std::uint32_t generic_level = UINT32_MAX;
/// The level of an unknown that may stand for a generic parameter, as in signature matching.
inline constexpr std::uint32_t matching_level = generic_level - 1;

/// What inference knows of an unknown or a parameter, beyond its node in Core.
struct TypeFacts {
  /// How many value declarations lie around the outermost one that mentions it.
  std::uint32_t level = 0;
  /// An unknown may only be solved with tycons that existed before it: those with lower ids.
  std::uint32_t horizon = 0;
  Overloading overloading = not_overloaded;
  bool equality = false;
  /// With `equality`: it comes from inside an `abstype`, and may stand for the types hidden there.
  bool insider = false;
  FlexibleId flexible{};
  /// The text that gave a link its target, or an unknown its constraint.
  Span origin{};
};

/// An unknown record type, of which some fields are known.
struct FlexibleRecord {
  TypeId type{};
  Span span{};
  std::vector<core::FieldType> fields{};
  /// The instances of a generalised record may differ in their fields' types, but not in their
  /// labels. They form a family, by union-find, whose head has no parent.
  FlexibleId parent{};
  /// On a head: a record type with the family's labels, once one is known.
  TypeId shape{};
  /// The declaration that generalised the record.
  core::DeclarationId owner{};
};

enum class Equality { never, by_arguments, always };

struct TyconFacts {
  /// The name after those of the structures around its declaration: `A.B.t`.
  std::string path{};
  /// A local datatype has more parameters than this: the outer type variables that it mentions.
  std::size_t arity = 0;
  Equality equality = Equality::never;
  /// The Basis is loaded on demand, but its types count as older than every unknown.
  bool predefined = false;
  /// An `abstype` has ended, and only insiders may still use its equality.
  bool sealed = false;
  /// What the suspensions of a `datatype lazy` hold, even where a signature hides its definition.
  bool lazy = false;
  /// The class that it belongs to, and the bits of an int or a word that has a fixed number.
  Overloading overloading = not_overloaded;
  int width = 0;
};

struct TypeFunction {
  std::vector<TypeId> parameters{};
  TypeId body{};
};

/// Makes and takes apart the types of a program while they are being inferred.
class Types {
 public:
  explicit Types(core::Program& program);

  core::Program& program() const { return program_; }
  /// Counts what elaboration makes: types, and whatever a functor or a signature copies.
  Budget& size() { return size_; }
  /// Counts the visits to the parts of types and structures.
  Budget& work() { return work_; }

  TypeId unknown(std::uint32_t level);
  TypeId overloaded(Overloading candidates, Span origin);
  TypeId flexible(std::vector<core::FieldType> fields, std::uint32_t level, Span span);
  /// A name that starts with two quotes makes an equality type variable.
  TypeId parameter(std::string name, std::uint32_t level, Span origin = {});
  TypeId constructed(TyconId tycon, std::vector<TypeId> arguments = {});
  TypeId record(std::vector<core::FieldType> fields);
  TypeId tuple(const std::vector<TypeId>& elements);
  TypeId arrow(TypeId parameter, TypeId result);
  /// The same type, with a note of where the user wrote it.
  TypeId written_at(TypeId type, Span origin);
  /// The type of a phrase that had an error. It unifies with everything.
  TypeId error() const { return error_; }

  TyconId add_tycon(core::Tycon tycon, TyconFacts facts);
  void set_equality(TyconId tycon, Equality equality);
  /// The tycon as a function of its parameters.
  TypeFunction function_of(TyconId tycon);
  /// The tycon that `function` is just another name for, if there is one.
  TyconId tycon_of(const TypeFunction& function);

  /// Follows links as far as the last one, whose origin says where the type came from.
  TypeId last_link(TypeId type);
  TypeId resolve(TypeId type);
  template <class Node>
  const Node* as(TypeId type) {
    return std::get_if<Node>(&program_.types[resolve(type)]);
  }

  TypeFacts& facts(TypeId type) { return facts_[type]; }
  TyconFacts& facts(TyconId tycon) { return tycon_facts_[tycon]; }
  FlexibleRecord& facts(FlexibleId record) { return flexibles_[record]; }
  FlexibleId family_of(FlexibleId record);

  /// Every distinct node of `type`, itself included, with links followed.
  std::vector<TypeId> parts(TypeId type);
  bool has_unknown(TypeId type);
  /// The children of two types side by side, if the two have the same outermost form.
  std::optional<TypePairs> pair_children(TypeId left, TypeId right);
  /// `type` with `change` applied to its children; the same id if none of them changes.
  TypeId map_children(TypeId type, const std::function<TypeId(TypeId)>& change);
  TypeId apply(const TypeFunction& function, const std::vector<TypeId>& arguments);
  /// Replaces what is generic in `scheme` with new unknowns.
  TypeId instantiate(TypeId scheme, std::uint32_t level, Span use);

  /// The overloaded unknowns and flexible records made since these were last called.
  std::vector<TypeId> take_overloaded();
  std::vector<FlexibleId> take_flexibles();

 private:
  /// Lets a traversal see each node of a shared type once.
  struct Visit {
    std::uint32_t traversal = 0;
    TypeId copy{};
  };

  TypeId add(core::Type type);
  void start_traversal();
  /// Counts a node that the traversal sees for the first time.
  void count_visit();
  TypeId copy(TypeId type, const std::function<TypeId(TypeId)>& replace_generic);
  TypeId instance_of(TypeId generic, std::uint32_t level, Span use);

  core::Program& program_;
  Budget size_;
  Budget work_;
  Arena<TypeId, TypeFacts> facts_;
  Arena<TyconId, TyconFacts> tycon_facts_;
  Arena<FlexibleId, FlexibleRecord> flexibles_;
  std::vector<Visit> visits_;
  std::uint32_t traversal_ = 0;
  std::size_t visited_ = 0;
  std::vector<TypeId> new_overloaded_;
  std::vector<FlexibleId> new_flexibles_;
  TypeId error_;
};

void sort_fields(std::vector<core::FieldType>& fields);
/// Searches sorted fields; the id is invalid if the label is not among them.
TypeId field_type(const std::vector<core::FieldType>& fields, const std::string& label);
bool same_labels(const core::RecordType& left, const core::RecordType& right);

}  // namespace tenon::elaborate
