#pragma once

#include "optimise/calls/tail_group.hpp"

namespace tenon::optimise {

/// Makes one function of a group. If it has one entry, that is the function. Otherwise a new one
/// takes a selector and enough parameters of each type for any entry, and the entries call it.
void merge_group(sil::Program& program, const TailGroup& group);

}  // namespace tenon::optimise
