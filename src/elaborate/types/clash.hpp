#pragma once

#include "elaborate/elaboration.hpp"
#include "elaborate/types/unify.hpp"

namespace tenon::elaborate {

/// Reports a failed unification: both types with what differs stressed, and where each came from.
Diagnostic& report_clash(Elaboration& context, const Environment& scope, const Clash& clash,
                         Span span, std::string message);

/// Unifies the type of the phrase at `span` with what its place expects. On a clash it reports
/// `message`, and returns the diagnostic.
Diagnostic* expect_type(Elaboration& context, const Environment& scope, TypeId expected,
                        TypeId found, Span span, const char* message);

}  // namespace tenon::elaborate
