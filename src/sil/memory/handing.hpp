#pragma once

#include <set>

#include "sil/program.hpp"

namespace tenon::sil {

/// The parameters that may lead to a stream, and that their function has finished with while it
/// walks one. A conservative collector would find the stream's head in the caller's frame, so the
/// caller should hand such an argument over: see `Function::handed`.
std::set<ValueId> find_parameters_to_hand_over(const Program& program);

}  // namespace tenon::sil
