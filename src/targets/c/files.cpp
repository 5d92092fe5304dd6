#include "targets/c/files.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "backend/boundary.hpp"
#include "c/names/symbols.hpp"
#include "c/tree/literal.hpp"
#include "load/inputs.hpp"
#include "support/encoding.hpp"
#include "support/failure.hpp"
#include "support/files.hpp"
#include "support/words.hpp"

namespace tenon::targets {
namespace {

bool is_c_text(const compile::Session& session, Span text) {
  return session.language_of(text).name == "c";
}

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
std::string find_header(const compile::Session& session, Span mention, const std::string& name) {
  Words folders{folder_of(session.sources[mention.file].path)};
  append(folders, session.options.include_folders);
  for (const std::string& folder : folders) {
    if (std::string path = within(folder, name); session.files.exists(path)) return path;
  }
  return "";
}

void refuse_utf16(compile::Session& session, const std::string& path, Span mention) {
  if (!is_utf16(session.files.read(path).bytes.value_or(""))) return;
  const load::Language* language = load::language_of_file(path, session.languages);
  session.diagnostics
      .error(load::place_of_file(path, mention, session.sources),
             fmt::format("`{}` is in UTF-16, which the {} compiler cannot read", path,
                         language != nullptr ? language->title : "C"))
      .help("save it as UTF-8");
}

bool compiles(const compile::Session& session) {
  return session.options.command == compile::Command::build ||
         session.options.command == compile::Command::run;
}

void check_header(compile::Session& session, const core::Text& header) {
  if (!is_c_text(session, header.span)) return;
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
void check_libraries(compile::Session& session, const std::vector<core::Text>& names) {
  for (const core::Text& name : names) {
    if (!name.text.empty() && std::none_of(name.text.begin(), name.text.end(), is_control))
      continue;
    session.diagnostics.error(name.span, "this is not the name of a library");
  }
}

}  // namespace

std::string find_users_header(const compile::Session& session, const core::Text& header) {
  const bool is_users_c =
      backend::is_users(header.span, session.sources) && is_c_text(session, header.span);
  const std::optional<std::string> name = is_users_c ? name_of_header(header.text) : std::nullopt;
  if (!name) return "";
  const std::string path = find_header(session, header.span, *name);
  const std::optional<std::string> text = session.files.read(path).bytes;
  return text && text->find("Written by tenon") == std::string::npos ? path : "";
}

Words users_headers(const compile::Session& session, const core::Program& program) {
  Words paths;
  for (const core::Template& origin : program.templates) {
    for (const core::Text& header : origin.headers) {
      const std::string path = find_users_header(session, header);
      if (!path.empty()) backend::add_once(paths, path);
    }
  }
  return paths;
}

void check_c_files(compile::Session& session, const core::Program& program) {
  for (const core::Template& origin : program.templates) {
    if (!backend::is_users(origin.span, session.sources)) continue;
    for (const core::Text& header : origin.headers) check_header(session, header);
    check_libraries(session, origin.links);
    check_libraries(session, origin.packages);
  }
  for (const std::string& path : session.foreign_files) {
    const bool is_source =
        is_c_file(path) || load::language_of_file(path, session.languages) != nullptr;
    if (compiles(session) && is_source) refuse_utf16(session, path, {});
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

std::string path_for_compiler(os::Temporaries& temporaries, const std::string& path) {
  // GCC takes `.C` for C++, and hands a source's bare name to a program that expands `@name`.
  const bool is_misread = path.ends_with(".C") || name_of(path).starts_with('@');
  const std::string whole = std::filesystem::absolute(path);
  if (!is_misread || !is_c_file(path) || !c::is_includable(whole)) return as_operand(path);
  std::string wrapper = temporaries.make_folder(temporaries.scratch_folder()) + "/user.c";
  temporaries.write(wrapper, c::include_directive('"' + whole + '"') + '\n');
  return wrapper;
}

}  // namespace tenon::targets
