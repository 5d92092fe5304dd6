#pragma once

#include "driver/options.hpp"
#include "support/words.hpp"

/// What makes a command line valid, beyond its syntax. These throw `UsageError`.
namespace tenon::driver {

/// Reads the command and the input files from the arguments that are not options.
void take_command(const Words& words, Options& options);

std::size_t read_count(const std::string& option, const std::string& text);

/// Fills in defaults, and refuses options that do not go together or name nothing.
void complete_and_check(Options& options);

/// Prints each pass's name once, in the order of first use.
void list_passes();

}  // namespace tenon::driver
