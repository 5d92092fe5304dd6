#pragma once

#include <vector>

#include "c/program/c_emission.hpp"

namespace tenon::c {

/// The support code, with its switches set for this program.
SupportCode load_support_code(const mil::Program& program, const Options& options);

/// Adds `NAME_runtime.h`, which holds the support code that the files mention.
Requirements add_support_file(const CEmission& context, const SupportCode& support,
                              std::vector<File>& files);

}  // namespace tenon::c
