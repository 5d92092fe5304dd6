#pragma once

#include "elaborate/elaboration.hpp"

namespace tenon::elaborate {

/// Keeps a match of the user's for `warn_about_match`.
void remember_match(Elaboration& context, MatchKind kind, Span span,
                    const std::vector<core::Rule>& rules);

/// Reports values that no rule matches, and rules that no value reaches (section 4.11).
void warn_about_match(Elaboration& context, const PendingMatch& match);

}  // namespace tenon::elaborate
