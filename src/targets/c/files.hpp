#pragma once

#include "compile/session.hpp"
#include "core/program.hpp"
#include "os/temporaries.hpp"
#include "support/words.hpp"

/// The user's C files and headers. The C compiler reads them, and it takes fewer names and
/// encodings than tenon does.
namespace tenon::targets {

/// The file that a `header` line finds beside its template or in an `-I` folder. Empty if there is
/// none, or if tenon wrote it.
std::string find_users_header(const compile::Session& session, const core::Text& header);

/// All such files, each once.
Words users_headers(const compile::Session& session, const core::Program& program);

/// Reports each `header` line that would not be one `#include`, and where the command compiles,
/// each header or C file that is in UTF-16.
void check_c_files(compile::Session& session, const core::Program& program);

/// The name of the C files of a program that is called `stem`. Throws `Failure` where the user
/// relies on that very name and C cannot have it.
std::string c_program_name(const std::string& stem, bool is_emitted, bool is_component);

/// A path to hand to the C compiler for a source, an object or a library. No compiler takes it for
/// an option, a list of options or C++.
std::string path_for_compiler(os::Temporaries& temporaries, const std::string& path);

}  // namespace tenon::targets
