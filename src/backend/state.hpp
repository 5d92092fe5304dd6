#pragma once

#include <vector>

#include "mil/program.hpp"

/// What a component keeps from one call to the next, which an arena's reset must spare.
namespace tenon::backend {

/// The globals through which ML may reach something that was allocated after initialisation.
///
/// With `val last = ref ""`, that is `last` if an export assigns to it. A table that only the
/// top-level declarations fill is not among them.
std::vector<mil::GlobalVariable> changing_globals(const mil::Program& program);

/// The types of the closures that the program gives to C as a callback's `data`.
std::vector<mil::TypeId> lent_closures(const mil::Program& program);

/// Whether the program is a component that has any of either.
bool keeps_state(const mil::Program& program);

}  // namespace tenon::backend
