#pragma once

#include "compile/session.hpp"

namespace tenon::targets {

/// Has gnatmake compile the generated units and the user's, and link them into `executable`. A
/// component's main procedure is among the user's. Throws `Failure`.
void make_with_gnat(compile::Session& session, os::Temporaries& temporaries,
                    const compile::Translation& translation, const compile::BuildFlags& flags,
                    const std::string& executable);

}  // namespace tenon::targets
