#include "driver/depfile.hpp"

#include <fmt/core.h>

#include <filesystem>

#include "support/failure.hpp"
#include "support/files.hpp"

namespace tenon::driver {
namespace {

void require_spelling(const std::string& path) {
  if (path.find_first_of(";|\t\r\n") != path.npos || path.ends_with('\\')) {
    throw Failure(fmt::format("a depfile cannot name `{}`: Make has no way to spell it", path));
  }
}

/// Make needs an escape before `=` and the wildcards, which Ninja would keep as part of the name.
/// Ninja ends a name at any of the others. Make also reads `~x` as a home, and `a(b)` as a member.
bool is_read_alike(const std::string& path) {
  return path.find_first_of("=[*?'\"&<>^`") == path.npos && !path.starts_with('~') &&
         !path.ends_with(')');
}

std::string escape_for_make(const std::string& path) {
  std::string escaped;
  std::size_t backslashes = 0;
  for (const char byte : path) {
    if (byte == '$') escaped += '$';
    // Only before one of these is a backslash an escape, so only there is it doubled.
    if (byte == ' ' || byte == '#' || byte == ':') escaped.append(backslashes + 1, '\\');
    backslashes = byte == '\\' ? backslashes + 1 : 0;
    // Make looks for an assignment before it expands anything, and no backslash stops it.
    escaped += byte == '=' ? "$(strip =)" : std::string(1, byte);
  }
  return escaped;
}

/// With `%`, the rule would be a pattern for other files as well.
std::string escape_target(const std::string& path) {
  std::string escaped;
  for (const char byte : escape_for_make(path)) {
    if (byte == '%') escaped += '\\';
    escaped += byte;
  }
  return escaped;
}

/// How the names of the links start. The trouble is often in a folder above the current one.
std::string stem_of_links(const std::string& depfile) {
  std::error_code ignored;
  const std::string nearby = std::filesystem::proximate(depfile, ignored).string();
  return (is_read_alike(depfile) || !is_read_alike(nearby) ? depfile : nearby) + ".input";
}

std::string dependency_rule(const std::string& target, const Words& inputs) {
  std::string rule = escape_target(target) + ':';
  for (const std::string& input : inputs) rule += " \\\n  " + escape_for_make(input);
  rule += '\n';
  // An empty rule for each input lets Make go on after the input has been removed.
  for (const std::string& input : inputs) {
    if (input.find('%') == input.npos) rule += escape_for_make(input) + ":\n";
  }
  return rule;
}

}  // namespace

void write_depfile(Outputs& outputs, const std::string& depfile, const std::string& target,
                   const Words& inputs) {
  require_spelling(target);
  const std::string stem = stem_of_links(depfile);
  const bool can_link = is_read_alike(stem) && !is_device(depfile);
  Words names;
  std::size_t links = 0;
  for (const std::string& input : inputs) {
    require_spelling(input);
    const bool needs_link = can_link && !is_read_alike(input);
    names.push_back(needs_link ? stem + std::to_string(++links) : input);
    if (needs_link) outputs.link(names.back(), input);
  }
  outputs.write(depfile, dependency_rule(target, names));
}

}  // namespace tenon::driver
