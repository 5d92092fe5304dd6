#pragma once

#include <string>
#include <vector>

#include "c/macros/macro.hpp"

namespace tenon::c {

/// Makes a hole of each label that a macro jumps to, so that every expansion can have its own, and
/// gives their names. A field, variable or function of the same name stays as it is.
std::vector<std::string> mark_labels(MacroTokens& tokens);

std::string label_hole(const std::string& name);

}  // namespace tenon::c
