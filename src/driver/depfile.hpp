#pragma once

#include "driver/words.hpp"

namespace tenon::driver {

/// A rule for Make or Ninja that says that `target` depends on `inputs`. Throws `Failure` for a
/// path that they would read as something else.
std::string dependency_rule(const std::string& target, const Words& inputs);

}  // namespace tenon::driver
