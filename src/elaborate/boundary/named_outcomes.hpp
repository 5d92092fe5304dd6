#pragma once

#include "elaborate/elaboration.hpp"

namespace tenon::elaborate {

/// What an export whose prototype tenon writes does on success and on failure. `chain` is its own
/// outcomes and those that they name. It `has_result` unless that is `unit`.
core::Outcomes elaborate_named_outcomes(Elaboration& context, const Environment& scope,
                                        const std::vector<const syntax::Outcomes*>& chain,
                                        bool has_result);

}  // namespace tenon::elaborate
