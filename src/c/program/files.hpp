#pragma once

#include <vector>

#include "c/program/c_emission.hpp"

namespace tenon::c {

/// Every file but the support code's: the units, and the headers that they or the host need.
std::vector<File> write_program_files(CEmission& context);

/// The comment that opens a file.
std::string banner(const std::string& description);

}  // namespace tenon::c
