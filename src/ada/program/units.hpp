#pragma once

#include <vector>

#include "ada/program/ada_emission.hpp"
#include "backend/output.hpp"

namespace tenon::ada {

/// The program's compilation units, each in the file where GNAT looks for it. `link_flags` are
/// written into them, so that gnatmake needs no options.
std::vector<backend::File> write_units(AdaEmission& context,
                                       const std::vector<std::string>& link_flags);

}  // namespace tenon::ada
