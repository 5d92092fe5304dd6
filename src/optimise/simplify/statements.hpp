#pragma once

#include "optimise/simplify/facts.hpp"

namespace tenon::optimise {

/// Simplifies a block's statements, and its tail call, in the light of `facts`, and adds to them:
/// selections from known constructors, calls of known closures, constant folding, common
/// subexpressions, and calls of functions so small that they are mere wrappers.
///
/// Returns whether anything changed.
/// `size` is the function's, and goes up with each wrapper that adds a call.
bool simplify_statements(Simplification& context, Facts& facts, sil::FunctionId function,
                         sil::Block& block, std::size_t& size);

}  // namespace tenon::optimise
