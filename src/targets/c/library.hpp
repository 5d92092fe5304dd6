#pragma once

#include "compile/session.hpp"
#include "os/temporaries.hpp"
#include "support/words.hpp"

/// What building a library adds to building an executable.
namespace tenon::targets {

/// The flags that link the options' output as a shared library.
Words shared_library_flags(const compile::Options& options);

/// Puts the objects among `inputs` into an archive at `path`. An archive cannot hold the other
/// inputs, or flags for the linker, so those are added to the report. Throws `Failure`.
void make_archive(compile::Session& session, os::Temporaries& temporaries, const Words& inputs,
                  const std::string& path);

}  // namespace tenon::targets
