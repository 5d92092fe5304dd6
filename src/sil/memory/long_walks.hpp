#pragma once

#include <vector>

#include "sil/memory/retention.hpp"

namespace tenon::sil {

/// By function index, whether a call may go any distance along a stream, in a loop of the function
/// or of one that it calls. The code that computes a cell does not count: it runs once for each
/// element, so it has to be fast, and it seldom goes far. Nor does a loop that gathers a list as it
/// goes, as `inputLine` does.
std::vector<bool> find_long_walkers(const Program& program, const Retention& retention);

}  // namespace tenon::sil
