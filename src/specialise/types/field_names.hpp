#pragma once

#include "sil/program.hpp"

namespace tenon::specialise {

/// Names the positional fields of a constructor after a pattern that names them all.
///
///     fun size (Node (left, _, right)) = ...
///     fun find (Node (left, key, right)) = ...
///
/// gives `Node` the fields `left`, `key` and `right`.
void name_fields_after_patterns(sil::Program& program);

}  // namespace tenon::specialise
