#include "load/path_variables.hpp"

#include <fmt/core.h>

#include "load/inputs.hpp"
#include "support/failure.hpp"

namespace tenon::load {
namespace {

std::string_view trim(std::string_view text) {
  const std::size_t first = text.find_first_not_of(" \t");
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(" \t") - first + 1);
}

}  // namespace

PathVariables::PathVariables(const Options& options, const FrontEnd& front_end)
    : diagnostics_(front_end.diagnostics) {
  for (const std::string& path : options.path_maps) {
    if (const auto file = read_source(path, {}, false, front_end)) {
      read_map(*file, front_end.sources);
    }
  }
  for (const std::string& definition : options.path_variables) {
    if (define(definition)) continue;
    throw UsageError(fmt::format("--mlb-path-var takes NAME=PATH, not `{}`", definition));
  }
}

bool PathVariables::define(std::string_view definition) {
  definition = trim(definition);
  const std::size_t separator = definition.find_first_of("= \t");
  if (separator == 0 || separator == std::string_view::npos) return false;
  values_[std::string(definition.substr(0, separator))] = trim(definition.substr(separator + 1));
  return true;
}

void PathVariables::read_map(FileId file, const Sources& sources) {
  std::uint32_t number = 0;
  for (const std::uint32_t start : sources[file].line_starts) {
    const std::string_view line = sources.line_text(file, ++number);
    if (trim(line).empty() || define(line)) continue;
    diagnostics_.error({file, start, start + static_cast<std::uint32_t>(line.size())},
                       "a line of a path map is a name and then a path");
  }
}

std::optional<std::string> PathVariables::value_of(const std::string& name) const {
  if (const auto found = values_.find(name); found != values_.end()) return found->second;
  if (const char* value = std::getenv(name.c_str())) return value;
  return std::nullopt;
}

std::optional<std::string> PathVariables::expand(const syntax::Name& path) const {
  constexpr int most_expansions = 100;
  std::string text = path.text;
  for (int count = 0; count < most_expansions; ++count) {
    const std::size_t open = text.find("$(", text.starts_with(basis_prefix) ? 1 : 0);
    if (open == std::string::npos) return text;
    const std::size_t close = text.find(')', open);
    if (close == std::string::npos) {
      diagnostics_.error(path.span, "a `$(` in this path is not closed");
      return std::nullopt;
    }
    const std::string name = text.substr(open + 2, close - open - 2);
    const std::optional<std::string> value = value_of(name);
    if (!value) {
      Diagnostic& error =
          diagnostics_.error(path.span, fmt::format("the path variable `{}` is not defined", name));
      error.help(fmt::format("pass `--mlb-path-var {}=PATH`, or set it in the environment", name));
      if (name == "SML_LIB") error.note("of `$(SML_LIB)`, only the folder `basis` is built in");
      return std::nullopt;
    }
    text.replace(open, close - open + 1, *value);
  }
  diagnostics_.error(path.span, "the variables in this path are defined in terms of themselves");
  return std::nullopt;
}

}  // namespace tenon::load
