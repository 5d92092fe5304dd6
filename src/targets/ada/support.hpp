#pragma once

#include "backend/output.hpp"
#include "compile/session.hpp"

namespace tenon::targets {

/// Adds the units of `runtime/ada` that the output names in with-clauses, those that they name in
/// turn, and their link flags. Throws `Failure`.
void add_ada_support(const compile::Session& session, bool is_component, backend::Output& output);

}  // namespace tenon::targets
