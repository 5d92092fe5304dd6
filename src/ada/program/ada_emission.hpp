#pragma once

#include <set>
#include <string>

#include "ada/program/ada_parts.hpp"
#include "ada/program/symbols.hpp"
#include "ada/text/phrase.hpp"

namespace tenon::ada {

/// The declarations that the subprograms written so far have called for.
struct Demands {
  std::set<mil::TypeId> zeroes{};
  std::set<mil::TypeId> owned{};
  bool exceptions = false;
};

/// What is known about the whole program while its parts are written.
struct AdaEmission {
  const mil::Program& program;
  const sil::Program& source;
  const Sources& sources;
  const AdaParts& inventory;
  const Symbols& symbols;
  Demands demands{};

  /// How the program mentions a name of package `Tenon`.
  std::string support(const std::string& name) const;

  /// The Ada type in which the program holds a value.
  std::string type(mil::TypeId id) const;
  /// The same, but without the box of a type that has a finaliser.
  std::string bare_type(mil::TypeId id) const;
  /// The type that a ref, an array or a boxed value designates.
  std::string cell_type(mil::TypeId id) const;
  /// The type of an array's `Items`.
  std::string items_type(mil::TypeId id) const;
  /// The selector of what a ref holds: `all` or `Contents`.
  std::string contents(mil::TypeId ref) const;

  /// Null unless the type is a fixed-width int or word, a real or `char`.
  const core::Scalar* plain_scalar(mil::TypeId id) const;
  /// Whether it is one of those, other than `char`.
  bool is_number(mil::TypeId id) const;

  /// What ends the declaration of a variable that, in a component, each thread has for itself.
  const char* per_thread_aspect() const {
    return source.component ? " with Thread_Local_Storage" : "";
  }

  /// Some value of the type, where none is looked at.
  Phrase zero(mil::TypeId id);
  Phrase bare_zero(mil::TypeId id);

  /// The names by which exceptions travel, which are then declared.
  const ExceptionNames& exceptions();

  const mil::Function& function(mil::FunctionId id) const {
    return *inventory.functions[id].function;
  }

  /// Such as `lists.sml:3`. Empty for code that tenon made up.
  std::string position(const Span& span) const { return backend::position_of(span, sources); }

  /// A scope for locals, which hide nothing that is needed everywhere and none of `avoided`, which
  /// are folded.
  NameScope local_scope(Words avoided = {}) const;
};

}  // namespace tenon::ada
