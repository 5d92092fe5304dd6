#pragma once

#include "sil/program.hpp"

namespace tenon::optimise {

/// Makes one type of the copies of a datatype that no longer differ, as when the closures that told
/// them apart have gone. The C then defines it once, and a cell of one can be used for the other.
void rejoin_equal_copies(sil::Program& program);

}  // namespace tenon::optimise
