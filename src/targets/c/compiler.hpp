#pragma once

#include "backend/output.hpp"
#include "compile/session.hpp"
#include "os/temporaries.hpp"
#include "support/words.hpp"

/// Everything that asks the C compiler. These throw `Failure`.
namespace tenon::targets {

/// Compiles the C files among `inputs`, with `users_flags` in place of `--cflags`. Gives `inputs`
/// with an object in the place of each.
Words compile_c_inputs(compile::Session& session, os::Temporaries& temporaries, Words inputs,
                       const compile::BuildFlags& flags, const Words& users_flags);

/// Compiles the generated files and the user's, and makes the options' product of them at `path`.
void compile_and_link(compile::Session& session, os::Temporaries& temporaries,
                      const backend::Output& output, const compile::BuildFlags& flags,
                      const std::string& path);

}  // namespace tenon::targets
