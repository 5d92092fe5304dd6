#pragma once

#include <map>
#include <set>
#include <utility>

#include "ada/macros/primitive.hpp"
#include "backend/used_parts.hpp"

namespace tenon::ada {

using backend::Trampoline;

/// The parts of a program that its Ada needs.
struct AdaParts : backend::UsedParts {
  std::map<mil::PrimitiveId, Prepared> primitives{};

  /// What a pointer is taken to, and so must be `aliased`. For a global, that pointer's type.
  std::set<std::pair<mil::ConstructorId, std::uint32_t>> aliased_fields{};
  std::map<mil::ValueId, mil::TypeId> aliased_globals{};

  /// The types that are a user's, or hold one by value. Such a type may be passed by reference, and
  /// may need to be initialised.
  std::set<mil::TypeId> users_types{};

  /// The parameters, by position, that may be given such a value straight out of a ref or an
  /// array. Ada may pass it by reference, so the callee takes a copy before anything can change it.
  std::set<std::pair<mil::FunctionId, std::size_t>> exposed_parameters{};

  /// The direct names in the templates' text, and those that users' templates declare or bring
  /// in with a with-clause. All are folded.
  Words template_names{};
  Words users_names{};
  /// The words that stand before a dot in the templates' text, folded. A package is used so.
  Words prefixes{};
};

AdaParts take_inventory(const mil::Program& program, Macros& macros, const Sources& sources);

}  // namespace tenon::ada
