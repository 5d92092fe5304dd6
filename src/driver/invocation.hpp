#pragma once

#include "compile/session.hpp"
#include "driver/console.hpp"
#include "os/temporaries.hpp"

namespace tenon::driver {

/// One use of the command: the library's session, and the process around it.
struct Invocation {
  const Options& options;
  compile::Session& session;
  Console& console;
  os::Temporaries& temporaries;
};

}  // namespace tenon::driver
