#pragma once

#include <deque>

#include "elaborate/boundary/public_names.hpp"
#include "elaborate/elaboration.hpp"

namespace tenon::elaborate {

/// Where a type was met, which gives it a name if the clause does not.
struct Reach {
  /// The item of the clause that leads to it, and the start of that item's names.
  Span span{};
  std::string owner{};
  /// A name for this very place, such as `shape_circle_centre`.
  std::string role{};
  /// The datatypes on the way here.
  std::vector<TyconId> path{};

  Reach within(const std::string& word) const;
};

/// A type whose values the host holds as handles, and which needs functions to look into them.
struct OpenHandle {
  TypeId type;
  /// Its `role` is the start of the functions' names.
  Reach reach;
};

/// Chooses the C types of a generated header. It declares each in `clause.public_types`, and
/// describes it as a `core::Crossing`, just as a clause for a header of the user's would.
class PublicTypeChooser {
 public:
  PublicTypeChooser(Elaboration& context, const Environment& scope, core::ExportClause& clause);

  PublicNames& names() { return names_; }

  /// Takes note of a `type`, `datatype` or `struct` item. `rich` is null for the first.
  void name(TypeId type, const std::string& c_name, Span span, const syntax::RichExport* rich);
  /// Declares those types, once all have their names.
  void declare_named();
  bool is_named(TypeId type) { return find_named(type) != nullptr; }
  /// The host could do nothing with such a value but hand it back.
  bool is_opaque(TypeId type);

  /// A copy of `type` for one place in an export's type, which `clause.crossings` has if it needs
  /// converting.
  TypeId mark(TypeId type, const Reach& reach);
  /// The same for a list, vector or array that crosses as a pointer and a count.
  TypeId mark_items(TypeId sequence, TypeId element, const Reach& reach);
  /// `int`, as a `size_t`.
  TypeId mark_size();
  /// `contents option`, as a pointer whatever the clause says of that type.
  TypeId mark_nullable(TypeId contents, const Reach& reach);
  /// The datatype of the constructors of `owner`, as the enum `name`.
  TypeId mark_tag(TypeId tag, const std::string& name, const Reach& reach, TypeId owner);

  /// The handles that have been declared and not yet been taken from here.
  std::deque<OpenHandle>& open_handles() { return open_handles_; }

  std::string shown(TypeId type);

 private:
  struct Named {
    TypeId type;
    std::string name;
    Span span;
    const syntax::RichExport* rich;
  };

  std::string description(TypeId type, const std::string& name);
  const Named* find_named(TypeId type);
  core::CrossingId crossing(TypeId type, const Reach& reach);
  core::CrossingId declare(const Named& named);
  core::CrossingId choose(TypeId type, const Reach& reach);
  core::CrossingId plain(TypeId type);
  std::string name_for(TypeId type, const Reach& reach);
  const core::Datatype* datatype_of(TypeId type);
  TypeId element_of(TypeId type);

  core::CrossingId add_handle(TypeId type, const std::string& name, const Reach& reach);
  core::CrossingId add_open(TypeId type, const std::string& name, Reach reach);
  core::CrossingId add_enum(TypeId type, const std::string& name, const Reach& reach);
  core::CrossingId add_record(TypeId type, const std::string& name, const Reach& reach,
                              const std::vector<syntax::TemplateSlot>& order);
  core::CrossingId add_counted(TypeId type, const std::string& name, const Reach& reach);
  core::CrossingId add_struct(TypeId type, const std::string& name, Span span,
                              std::vector<core::Member> members);
  core::CrossingId add_option(TypeId type, const Reach& reach);
  core::CrossingId add_items(TypeId sequence, TypeId element, const Reach& reach);
  core::CrossingId refuse_for_ada(TypeId type, Span span);

  core::PublicMember declared_as(const std::string& name, core::CrossingId id);
  TypeId marked(TypeId type, core::CrossingId id);

  Elaboration& context_;
  core::Program& program_;
  const Environment& scope_;
  core::ExportClause& clause_;
  const bool is_ada_;
  PublicNames names_;
  std::vector<Named> named_;
  std::vector<std::pair<TypeId, core::CrossingId>> chosen_;
  std::deque<OpenHandle> open_handles_;
};

/// What a constructor is called within generated names. `position` is its place in its datatype.
std::string word_for(const core::Constructor& constructor, std::size_t position);

}  // namespace tenon::elaborate
