#pragma once

#include "support/words.hpp"

namespace tenon::driver {

/// Does what the arguments after the program's name ask, and gives the exit status. A `run` that
/// gets as far as the compiled program does not return. Throws `Failure` for a fault outside a
/// session.
int execute(const Words& arguments);

}  // namespace tenon::driver
