#pragma once

#include "elaborate/elaboration.hpp"

namespace tenon::elaborate {

/// Joins the export clauses of all files into `Program::exports`. `scope` is what the program's
/// last declaration leaves.
void elaborate_exports(Elaboration& context, const Environment& scope);

}  // namespace tenon::elaborate
