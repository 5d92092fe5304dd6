#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "backend/output.hpp"
#include "support/file_system.hpp"
#include "support/source.hpp"

namespace tenon::mil {
struct Program;
}

namespace tenon::c {

class Macros;

using backend::File;
using backend::Output;

struct Options {
  /// The stem of the files. Made into an identifier, it also starts `NAME_init` and its kin.
  std::string name;
  /// Where `runtime_folder` is.
  const FileSystem& files;
  /// The folder that holds the support code: `runtime/c`.
  std::string runtime_folder;
  /// Where the user's headers are, besides each template's folder. Names in them are avoided.
  std::vector<std::string> include_folders{};
  /// `#line` marks that point to the ML source.
  bool line_directives = false;
  /// `#line` marks around the text of the user's templates only, so that the C compiler reports a
  /// mistake there at the template's line. For `run` and `build`.
  bool template_line_directives = false;
  /// How many `.c` files to write at most. Zero: as many as the program's size makes worthwhile.
  std::size_t units = 1;
};

/// Writes a program as C89: `NAME.c`, then `NAME_2.c`, `NAME_runtime.h`, `NAME.h` and so on. Every
/// `.c` file is a unit to compile. Throws `std::runtime_error` if the support code cannot be read.
/// `macros` is the reader with which the program was lowered.
Output emit(const mil::Program& program, Macros& macros, const Sources& sources,
            const Options& options);

}  // namespace tenon::c
