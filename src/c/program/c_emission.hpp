#pragma once

#include <set>
#include <string>

#include "c/names/names.hpp"
#include "c/names/symbols.hpp"

namespace tenon::c {

/// The helpers that the functions written so far have called for.
struct Demands {
  std::set<mil::ConstructorId> makers{};
  std::set<mil::ConstructorId> state_setters{};
  std::set<mil::TypeId> zeroes{};
  std::set<mil::TypeId> borrowed{};
  std::set<mil::TypeId> owned{};
  std::set<mil::PrimitiveId> outlined{};
  std::set<mil::ValueId> strings{};
};

/// What is known about the whole program while its parts are written.
struct CEmission {
  const mil::Program& program;
  const sil::Program& source;
  const Sources& sources;
  const Options& options;
  const CParts& inventory;
  const Partition& partition;
  const HostNames& host;
  const Symbols& symbols;
  Demands demands{};

  /// The C type in which the program holds a value.
  std::string type(mil::TypeId id) const;
  /// The same, but without the box of a type that has a finaliser.
  std::string bare_type(mil::TypeId id) const;
  /// The tag of the struct that a constructor fills.
  const std::string& record(mil::ConstructorId constructor) const;
  /// The contents of a ref or the element of an array; absent for another type.
  mil::TypeId element_of(mil::TypeId id) const { return backend::element_of(source, id); }
  bool is_pointer(mil::TypeId id) const;
  /// Whether a value of the type is a struct, as far as its spelling tells.
  bool may_be_struct(mil::TypeId id) const;

  Expression zero(mil::TypeId id);
  Expression bare_zero(mil::TypeId id);

  /// For a `#line` mark on ML code; absent unless they are wanted.
  Origin origin(const Span& span) const;
  /// For a `#line` mark on a template's text; absent unless they are wanted.
  Origin origin(const core::Text& text) const;
  /// With origins, if marks are wanted for this text.
  MacroTokens tokenise(const core::Text& text) const;
  /// Such as `lists.sml:3`. Empty for code that tenon made up.
  std::string position(const Span& span) const { return backend::position_of(span, sources); }

  /// A scope for locals, which hide nothing that is needed everywhere and none of `avoided`.
  NameScope local_scope(Words avoided = {}) const;
};

std::string pointer_to(const std::string& type);

}  // namespace tenon::c
