#pragma once

#include "sil/call_graph.hpp"

namespace tenon::optimise {

/// For each function, how many of its first parameters get all their arguments from
/// applications. The others are part of a closure's type, or of a root's signature.
IdMap<sil::FunctionId, std::size_t> count_private_parameters(const sil::Program& program);

/// Where a function is both called and used as a closure, gives the calls a function of their own,
/// whose signature is then free to change. The closure's function only calls that one.
void separate_direct_calls(sil::Program& program);

}  // namespace tenon::optimise
