#pragma once

#include "mil/lowering.hpp"

namespace tenon::mil {

/// Gives each boxed constant that the functions mention a static record, with the cells of a list
/// in one array, and spells out each flat one.
void place_constants(const Lowering& context, Program& program);

}  // namespace tenon::mil
