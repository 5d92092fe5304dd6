#pragma once

#include <optional>

#include "driver/options.hpp"
#include "support/words.hpp"

namespace tenon::driver {

/// Gives nothing where it has answered the request itself, as for `--help`. Throws `UsageError`.
std::optional<Options> read_command_line(Words arguments);

}  // namespace tenon::driver
