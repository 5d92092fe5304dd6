#pragma once

#include <map>
#include <string>
#include <unordered_set>
#include <vector>

#include "c/names/host_names.hpp"
#include "c/program/partition.hpp"

namespace tenon::c {

struct TypeNames {
  /// Its typedef. Empty for a type that is spelt out.
  std::string name{};
  /// The tag of its struct, and that of the enumeration of its constructors.
  std::string record{};
  std::string tags{};
  /// A variable that holds zeroes.
  std::string zero{};
  /// For a type with a finaliser: the functions that box a value, that box it and see to its
  /// finalisation, and that finalise it.
  std::string borrow{};
  std::string own{};
  std::string finalise{};
};

struct ConstructorNames {
  std::string enumerator{};
  /// The struct that holds its fields, where that is not its type's.
  std::string record{};
  /// The function that builds it.
  std::string maker{};
  /// For a state of a suspension: the function that puts one in it.
  std::string setter{};
  /// By SIL index.
  std::vector<std::string> fields{};
};

struct TrampolineNames {
  std::string function{};
  /// Where the closure waits if the callback has no `data`.
  std::string closure{};
};

/// The functions that every component has, and the header that declares them.
struct ServiceNames {
  std::string init{}, error{}, retain{}, release{}, reset{};
  std::string header{};
  /// These give way to any other name. Only a component with rich types has the second.
  std::string error_detail{}, string_length{};
};

/// For a function that restarts: see `StageWriter`.
struct StageNames {
  std::string function{};
  std::string record{};
};

/// Every name at file level.
struct Symbols {
  /// What `NAME_init` and its kin start with.
  std::string prefix{};
  ServiceNames services{};
  IdMap<mil::TypeId, TypeNames> types{};
  IdMap<mil::ConstructorId, ConstructorNames> constructors{};
  IdMap<mil::FunctionId, std::string> functions{};
  std::map<mil::FunctionId, StageNames> stages{};
  /// Globals and strings.
  std::map<mil::ValueId, std::string> values{};
  IdMap<mil::StaticId, std::string> statics{};
  std::map<Trampoline, TrampolineNames> trampolines{};
  /// The expression macros that are written as functions, for the sake of their `#line` marks.
  std::map<mil::PrimitiveId, std::string> outlined{};
  /// What no local may hide: all but the functions and globals, which a function may hide unless
  /// it mentions them.
  std::unordered_set<std::string> visible_everywhere{};
};

/// The start of the names that a component adds to its exports, made from the stem of its files.
std::string prefix_for(const std::string& stem);

Symbols choose_symbols(const mil::Program& program, const CParts& inventory,
                       const Partition& partition, const HostNames& host, const Options& options);

/// `NAME.h`, unless the export clause implements a header, which may well have that name.
std::string name_of_own_header(const std::string& program,
                               const Arena<core::TemplateId, core::Template>& templates,
                               core::TemplateId clause);

}  // namespace tenon::c
