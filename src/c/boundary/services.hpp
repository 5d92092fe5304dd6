#pragma once

#include <vector>

#include "c/program/c_emission.hpp"

namespace tenon::c {

/// The functions that every component has, `NAME_init` and its kin, with their comments.
std::vector<Function> write_services(const CEmission& context);

/// True unless this thread's latest call ended with an exception.
Expression lacks_failure();

}  // namespace tenon::c
