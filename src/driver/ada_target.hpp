#pragma once

#include "backend/output.hpp"
#include "driver/session.hpp"
#include "mil/program.hpp"

namespace tenon::driver {

/// Writes a program that is called `stem` as Ada, with its support code. The first file is an
/// executable's main procedure, or the body of a component's package.
backend::Output emit_ada(Session& session, const mil::Program& program, const std::string& stem);

}  // namespace tenon::driver
