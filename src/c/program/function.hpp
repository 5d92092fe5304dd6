#pragma once

#include "c/program/c_emission.hpp"

namespace tenon::c {

/// One that restarts becomes two: see `StageWriter`.
std::vector<Function> write_function(CEmission& context, const mil::Function& function);

/// The function's declaration, without the names of its parameters.
std::string prototype_of(const CEmission& context, const mil::Function& function);

}  // namespace tenon::c
