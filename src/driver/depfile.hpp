#pragma once

#include "driver/outputs.hpp"
#include "support/words.hpp"

namespace tenon::driver {

/// Writes a rule for Make or Ninja that says that `target` depends on `inputs`. An input whose path
/// they would not both read is named through a symbolic link, `DEPFILE.input1` and so on. Throws
/// `Failure` for a path that Make cannot spell.
void write_depfile(Outputs& outputs, const std::string& depfile, const std::string& target,
                   const Words& inputs);

}  // namespace tenon::driver
