#pragma once

#include <map>
#include <string>
#include <unordered_set>
#include <vector>

#include "ada/program/ada_parts.hpp"
#include "ada/text/names.hpp"

namespace tenon::ada {

struct TypeNames {
  /// Empty for the types of the support code. For a type with a finaliser, that of its box.
  std::string name{};
  /// The record that a pointer designates. Empty for a ref that points straight to its contents.
  std::string cell{};
  /// For a tagged type, the enumeration of its constructors and the component that holds one.
  std::string kinds{};
  std::string discriminant{};
  /// For a flat type with several records, the variant record that is its one component, `Choice`.
  std::string variant{};
  /// For an array, the type of its `Items`.
  std::string items{};
  /// A variable that is never assigned.
  std::string zero{};

  /// For a template's type, the subtype mark of its values, and whether the program declares that.
  std::string bare{};
  bool declares_bare = false;
  /// For a type with a finaliser: the function that boxes a value, and the finaliser. For a
  /// subprogram of the host's, `own` is the function that lets ML keep one.
  std::string own{};
  std::string finalise{};
};

struct ConstructorNames {
  std::string enumerator{};
  /// By SIL index.
  std::vector<std::string> fields{};
};

struct TrampolineNames {
  std::string subprogram{};
  /// Where the closure waits if the callback has no `data`, and otherwise the package that finds
  /// it from there.
  std::string closure{};
};

/// The variables and subprograms by which an ML exception travels.
struct ExceptionNames {
  std::string pending{};
  std::string raised{};
  std::string caught{};
  std::string set{};
  /// A callback's exception, the number of primitives that wait for it, and what raises it again.
  std::string deferred{};
  std::string waiting{};
  std::string resume{};
  /// Raises a component's Ada exception.
  std::string report{};
};

/// What a component's specification declares, besides its handles.
struct PublicNames {
  std::vector<std::string> exports{};
  /// For each export, the record that it returns, if any.
  std::vector<std::string> results{};
  /// By the type of the elements.
  std::map<mil::TypeId, std::string> arrays{};
  std::string optional_string{};
  std::string error{};
  std::string retain{};
  std::string release{};
  std::string reset{};
};

/// Every name at library level.
struct Symbols {
  /// The main procedure or the component, and the package that holds the ML code.
  std::string unit{};
  std::string package{};
  /// What an executable's main procedure runs.
  std::string start{};

  IdMap<mil::TypeId, TypeNames> types{};
  /// The refs and arrays that are declared, each after those that it points to.
  std::vector<mil::TypeId> containers{};
  IdMap<mil::ConstructorId, ConstructorNames> constructors{};
  IdMap<mil::FunctionId, std::string> functions{};
  /// Globals and strings.
  std::map<mil::ValueId, std::string> values{};
  IdMap<mil::StaticId, std::string> statics{};
  std::map<Trampoline, TrampolineNames> trampolines{};
  ExceptionNames exceptions{};
  PublicNames visible{};

  /// What no local may hide, folded: all but the functions and globals, which a function may hide
  /// unless it mentions them.
  std::unordered_set<std::string> visible_everywhere{};
  /// The names that the user chose, folded. They hide those of the support code.
  Words hiding{};
};

/// `stem` is that of the program's file.
Symbols choose_symbols(const mil::Program& program, const AdaParts& inventory,
                       const std::string& stem);

}  // namespace tenon::ada
