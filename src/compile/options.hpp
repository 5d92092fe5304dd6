#pragma once

#include <string>
#include <vector>

#include "sil/memory/mode.hpp"

namespace tenon::compile {

/// What the translation is for. Only with `emit` does anybody see the files or their names.
enum class Command { run, build, emit, check };

/// What `build` makes.
enum class Product { executable, shared_library, archive };

struct Options {
  Command command = Command::check;
  std::vector<std::string> inputs{};
  std::string output{};
  Product product = Product::executable;

  bool int32 = false;
  bool unchecked = false;
  const sil::MemoryMode* memory = &sil::memory_modes().front();
  /// The name of a target's language.
  std::string target = "c";
  bool line_directives = false;
  /// How many C files to write. Zero leaves it to the command.
  std::size_t units = 0;
  /// Each is `NAME=VALUE` or `NAME VALUE`.
  std::vector<std::string> path_variables{};
  std::vector<std::string> path_maps{};

  bool optimise = true;
  std::vector<std::string> skipped_passes{};
  std::vector<std::string> dumps{};
  bool verify = false;
  bool report = false;

  /// The compiler's command, and the flags for it, as separate words.
  std::vector<std::string> compiler{};
  std::vector<std::string> compiler_flags{};
  std::vector<std::string> include_folders{};
  std::vector<std::string> definitions{};
  std::vector<std::string> library_folders{};
  std::vector<std::string> libraries{};
  /// How many C compilers run at once. Zero: one for each processor.
  std::size_t jobs = 0;
};

}  // namespace tenon::compile
