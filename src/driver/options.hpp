#pragma once

#include <optional>

#include "compile/options.hpp"

namespace tenon::driver {

using compile::Command;

/// Adds what concerns only the command.
struct Options : compile::Options {
  /// What follows `--`, for the program that `run` starts.
  std::vector<std::string> program_arguments{};
  std::string depfile{};
  /// The stage after which `run` interprets the program, or `last` or `all`. Empty: compile it.
  std::string interpret{};
  bool json_diagnostics = false;
  /// Absent: on a terminal only.
  std::optional<bool> colour{};
};

}  // namespace tenon::driver
