#include "targets/ada/files.hpp"

#include <algorithm>
#include <cctype>

#include "backend/names.hpp"
#include "backend/text.hpp"
#include "support/files.hpp"

namespace tenon::targets {
namespace {

bool is_in_unit_name(char letter) {
  return backend::is_word_character(letter) || letter == '.';
}

bool is_unit_name(const std::string& text) {
  bool starts_word = true;
  for (const char letter : text) {
    const bool is_letter = std::isalpha(static_cast<unsigned char>(letter)) != 0;
    if (starts_word ? !is_letter : !is_in_unit_name(letter)) return false;
    starts_word = letter == '.';
  }
  return !starts_word;
}

}  // namespace

std::string gnat_name_of(const std::string& path) {
  return backend::folded(name_of(path));
}

std::string stem_of_unit(const std::string& unit) {
  std::string stem = backend::folded(unit);
  std::replace(stem.begin(), stem.end(), '.', '-');
  return stem;
}

bool is_ada_file(const std::string& path) {
  const std::string name = gnat_name_of(path);
  return name.ends_with(".adb") || name.ends_with(".ads");
}

Heading read_heading(std::string_view text) {
  Heading heading;
  while (!text.empty() && heading.kind.empty()) {
    const auto* end = std::find_if_not(text.begin(), text.end(), is_in_unit_name);
    const std::string word = backend::folded(std::string(text.begin(), end));
    const std::size_t length = text.starts_with("--") ? text.find_first_of("\r\n") : word.size();
    text.remove_prefix(std::clamp<std::size_t>(length, 1, text.size()));
    if (contains({"package", "procedure", "function", "generic", "separate"}, word)) {
      heading.kind = word;
    } else if (!word.empty()) {
      heading.names.push_back(word);
    }
  }
  return heading;
}

std::string find_ada_main(const compile::Session& session) {
  std::string main;
  for (const std::string& path : session.foreign_files) {
    if (!gnat_name_of(path).ends_with(".adb")) continue;
    const std::string kind = read_heading(session.files.read(path).bytes.value_or("")).kind;
    if (kind == "procedure" || kind == "function") main = path;
  }
  return main;
}

void check_ada_headers(compile::Session& session, const core::Program& program) {
  for (const core::Template& origin : program.templates) {
    for (const core::Text& header : origin.headers) {
      if (session.language_of(header.span).name != "ada" || is_unit_name(header.text)) continue;
      session.diagnostics.error(header.span, "this is not the name of an Ada unit")
          .help(R"(write what follows `with`, such as "Ada.Text_IO")");
    }
  }
}

}  // namespace tenon::targets
