#pragma once

#include <functional>

#include "driver/invocation.hpp"

namespace tenon::driver {

/// Ends the process as the program does.
using Interpretation = std::function<void()>;

/// Does all of `run --interpret` that needs the session, and gives the rest.
Interpretation prepare_interpretation(const Invocation& invocation);

}  // namespace tenon::driver
