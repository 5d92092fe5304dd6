#pragma once

#include <string>

#include "compile/report.hpp"
#include "support/diagnostic.hpp"

namespace tenon::driver {

std::string to_json(const compile::Report& report);
/// One array, on one line.
std::string to_json(const Diagnostics& diagnostics, const Sources& sources);

}  // namespace tenon::driver
