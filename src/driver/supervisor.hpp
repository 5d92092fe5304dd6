#pragma once

#include <functional>

#include "os/temporaries.hpp"

namespace tenon::driver {

/// Runs `work` on a thread with a very large stack, and then removes its temporaries. On an
/// interrupt it removes them at once, says so, and ends the process by the same signal.
void supervise(const std::function<void(os::Temporaries&)>& work);

}  // namespace tenon::driver
