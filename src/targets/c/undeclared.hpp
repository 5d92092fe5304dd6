#pragma once

#include "compile/session.hpp"
#include "core/program.hpp"

namespace tenon::targets {

/// Warns of each function or variable of the export clause that its headers never mention. The C
/// compiler accepts a misspelt one, and only the host's link fails.
void warn_of_undeclared_exports(compile::Session& session, const core::Program& program);

}  // namespace tenon::targets
