#pragma once

#include "compile/session.hpp"
#include "support/pass_run.hpp"

namespace tenon::compile {

/// The one wrapper around every pass, of SIL or of MIL. It times the pass, and then reports, dumps
/// and verifies what it leaves, as the options ask. Each list of passes takes a new one.
PassWrapper pass_wrapper(Session& session);

}  // namespace tenon::compile
