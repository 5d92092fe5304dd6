#include "driver/c_files.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "backend/boundary.hpp"
#include "c/names/symbols.hpp"
#include "c/tree/literal.hpp"
#include "driver/ada_files.hpp"
#include "driver/failure.hpp"
#include "driver/files.hpp"
#include "driver/inputs.hpp"
#include "driver/target_check.hpp"
#include "driver/words.hpp"
#include "support/encoding.hpp"

namespace tenon::driver {
namespace {

bool is_enclosed(std::string_view text, char opener, char closer) {
  return text.size() >= 2 && text.front() == opener && text.back() == closer;
}

/// What stands between the delimiters of a `header` line, which may leave out its quotes.
std::optional<std::string> name_of_header(const std::string& text) {
  const bool is_system = is_enclosed(text, '<', '>');
  const bool is_delimited = is_system || is_enclosed(text, '"', '"');
  const std::string name = is_delimited ? text.substr(1, text.size() - 2) : text;
  const bool is_unbalanced = is_system ? name.find('>') != name.npos : text.starts_with('<');
  if (is_unbalanced || !c::is_includable(name)) return std::nullopt;
  return name;
}

/// Where the `header` line at `mention` finds a file outside the system's folders, if it does.
std::string find_header(const Session& session, Span mention, const std::string& name) {
  Words folders{folder_of(session.sources[mention.file].path)};
  append(folders, session.options.include_folders);
  for (const std::string& folder : folders) {
    if (std::string path = within(folder, name); exists(path)) return path;
  }
  return "";
}

void refuse_utf16(Session& session, const std::string& path, Span mention) {
  if (!is_utf16(read_file(path).value_or(""))) return;
  session.diagnostics
      .error(place_of_file(path, mention, session.sources),
             fmt::format("`{}` is in UTF-16, which the {} compiler cannot read", path,
                         is_ada_file(path) ? "Ada" : "C"))
      .help("save it as UTF-8");
}

bool compiles(const Session& session) {
  return session.options.command == Command::build || session.options.command == Command::run;
}

void check_header(Session& session, const core::Text& header) {
  if (is_ada_text(session, header.span)) return;
  const std::optional<std::string> name = name_of_header(header.text);
  if (!name) {
    session.diagnostics.error(header.span, "this is not the name of one header")
        .help(R"(write "<name.h>" or "name.h", with no control character or further quote)");
  } else if (compiles(session)) {
    const std::string path = find_header(session, header.span, *name);
    if (!path.empty()) refuse_utf16(session, path, header.span);
  }
}

/// Each becomes one argument of a command.
void check_libraries(Session& session, const std::vector<core::Text>& names) {
  for (const core::Text& name : names) {
    if (!name.text.empty() && std::none_of(name.text.begin(), name.text.end(), is_control))
      continue;
    session.diagnostics.error(name.span, "this is not the name of a library");
  }
}

}  // namespace

std::string find_users_header(const Session& session, const core::Text& header) {
  const bool is_users_c =
      backend::is_users(header.span, session.sources) && !is_ada_text(session, header.span);
  const std::optional<std::string> name = is_users_c ? name_of_header(header.text) : std::nullopt;
  if (!name) return "";
  const std::string path = find_header(session, header.span, *name);
  const std::optional<std::string> text = read_file(path);
  return text && text->find("Written by tenon") == std::string::npos ? path : "";
}

Words users_headers(const Session& session, const core::Program& program) {
  Words paths;
  for (const core::Template& origin : program.templates) {
    for (const core::Text& header : origin.headers) {
      const std::string path = find_users_header(session, header);
      if (!path.empty()) backend::add_once(paths, path);
    }
  }
  return paths;
}

void check_c_files(Session& session, const core::Program& program) {
  for (const core::Template& origin : program.templates) {
    if (!backend::is_users(origin.span, session.sources)) continue;
    for (const core::Text& header : origin.headers) check_header(session, header);
    check_libraries(session, origin.links);
    check_libraries(session, origin.packages);
  }
  for (const std::string& path : session.foreign_files) {
    if (compiles(session) && (is_c_file(path) || is_ada_file(path)))
      refuse_utf16(session, path, {});
  }
}

std::string c_program_name(const std::string& stem, bool is_emitted, bool is_component) {
  const std::string prefix = c::prefix_for(stem);
  if (is_component && (prefix == "tn" || prefix == "GC")) {
    throw Failure(fmt::format(
        "a component cannot be called `{0}`: the support code uses the names `{0}_...`", stem));
  }
  if (c::is_includable(stem + ".h")) return stem;
  if (!is_emitted) return prefix;
  throw Failure(fmt::format(
      "cannot write `{}.c`: `#include` takes no name with `\"` or a control character", stem));
}

std::string path_for_compiler(Session& session, const std::string& path) {
  // GCC takes `.C` for C++, and hands a source's bare name to a program that expands `@name`.
  const bool is_misread = path.ends_with(".C") || name_of(path).starts_with('@');
  const std::string whole = std::filesystem::absolute(path);
  if (!is_misread || !is_c_file(path) || !c::is_includable(whole)) return as_operand(path);
  std::string wrapper = session.temporaries.make_folder(session.scratch_folder()) + "/user.c";
  session.temporaries.write(wrapper, c::include_directive('"' + whole + '"') + '\n');
  return wrapper;
}

}  // namespace tenon::driver
