#pragma once

#include <vector>

#include "optimise/reuse/overlaps.hpp"

namespace tenon::optimise {

/// A jump lends a value if it passes it to blocks that only read it, such as an inlined search, and
/// they have finished with it before it is used again. `operand` is a position in the jump, and its
/// parameter must not be kept.
///
/// Gives the locals that have the value's cells meanwhile, or none if this is no loan.
std::vector<sil::ValueId> find_borrowers(const sil::Program& program, const sil::Function& function,
                                         const Overlaps& overlaps, sil::Point jump,
                                         std::size_t operand);

}  // namespace tenon::optimise
