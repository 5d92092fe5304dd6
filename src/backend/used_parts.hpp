#pragma once

#include <map>
#include <set>
#include <vector>

#include "mil/program.hpp"

namespace tenon::backend {

/// What one function's body mentions.
struct Mentions {
  const mil::Function* function = nullptr;
  std::set<mil::FunctionId> callees{};
  std::set<mil::ValueId> globals{};
  std::set<mil::PrimitiveId> primitives{};
  std::size_t size = 0;
};

/// A function of the target's that calls an ML closure. A primitive that takes two closures of one
/// callback type needs two, because a closure without `data` waits in a variable of its trampoline.
struct Trampoline {
  sil::CallbackId callback;
  std::size_t ordinal;

  friend auto operator<=>(const Trampoline&, const Trampoline&) = default;
};

Trampoline trampoline_for(const sil::Primitive& primitive, const sil::Slot& parameter);

/// The parts of a program that its translation needs.
struct UsedParts {
  IdMap<mil::FunctionId, Mentions> functions{};
  std::set<mil::PrimitiveId> used_primitives{};
  std::set<Trampoline> trampolines{};
  /// Those that give a primitive, a callback or a type.
  std::set<core::TemplateId> templates{};
  std::set<core::TemplateId> templates_with_types{};
  /// The program's types, and those that only its boundary mentions.
  std::vector<mil::TypeId> types{};
  /// For the type of a pointer to a function of the host's, the primitive that calls it.
  std::map<mil::TypeId, mil::PrimitiveId> host_functions{};
};

UsedParts take_inventory(const mil::Program& program);

}  // namespace tenon::backend
