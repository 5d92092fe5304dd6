#pragma once

#include <map>

#include "backend/used_parts.hpp"
#include "c/macros/primitive.hpp"

namespace tenon::c {

using backend::Mentions;
using backend::Trampoline;
using backend::trampoline_for;

/// The parts of a program that its C needs.
struct CParts : backend::UsedParts {
  std::map<mil::PrimitiveId, Prepared> primitives{};
  /// A call may run out of stack or memory, or reach C that calls back in. A component guards it.
  IdMap<mil::FunctionId, bool> needs_guard{};
  /// It needs a guard, and the host calls it.
  IdMap<mil::FunctionId, bool> is_guarded{};
};

CParts take_inventory(const mil::Program& program, Macros& macros, const Sources& sources,
                      const SupportCode& support, const Options& options);

}  // namespace tenon::c
