#pragma once

#include "mil/program.hpp"

namespace tenon::mil {

/// Drops the functions that the host cannot reach, and finds which of the rest are recursive and
/// which allocate.
void survey_calls(Program& program);

/// Lists the types, strings and globals that the functions, the statics and the boundary mention.
void take_inventory(Program& program);

}  // namespace tenon::mil
