#pragma once

#include "compile/session.hpp"
#include "os/temporaries.hpp"

namespace tenon::targets {

/// What the generated code needs, from the command line and from the templates.
compile::BuildFlags flags_without_packages(const compile::Options& options,
                                           const backend::Output& output);

/// Asks pkg-config. Throws `Failure`.
void add_package_flags(compile::Session& session, os::Temporaries& temporaries,
                       const Words& packages, compile::BuildFlags& flags);

}  // namespace tenon::targets
