#pragma once

#include "compile/session.hpp"
#include "core/program.hpp"
#include "support/words.hpp"

/// Ada's source files, which GNAT finds by their names.
namespace tenon::targets {

/// The file's name in lower case, which is how GNAT looks for it.
std::string gnat_name_of(const std::string& path);

/// The stem of the files that hold a unit: `tenon-files` for `Tenon.Files`.
std::string stem_of_unit(const std::string& unit);

/// Goes by the extension, in either case.
bool is_ada_file(const std::string& path);

/// What stands before a unit's declaration.
struct Heading {
  /// Its words in lower case, among them the names in its with-clauses.
  Words names{};
  /// The declaration's first word, such as `package` or `procedure`.
  std::string kind{};
};

Heading read_heading(std::string_view text);

/// The last input that holds a procedure or a function rather than a package. Empty if none does.
std::string find_ada_main(const compile::Session& session);

/// Reports each `header` line of an Ada template that would not be one with-clause.
void check_ada_headers(compile::Session& session, const core::Program& program);

}  // namespace tenon::targets
