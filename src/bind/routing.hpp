#pragma once

#include "bind/hints.hpp"

namespace tenon::bind {

/// Fills in the `via` and `from` of a callback parameter, where the types and names show them.
void route_closure(const std::vector<Parameter>& parameters, std::size_t callback,
                   std::vector<SlotHints>& hints);

}  // namespace tenon::bind
