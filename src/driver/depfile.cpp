#include "driver/depfile.hpp"

#include <fmt/core.h>

#include "driver/failure.hpp"

namespace tenon::driver {
namespace {

std::string escape_for_make(const std::string& path) {
  if (path.find_first_of(";|\t\r\n") != path.npos || path.ends_with('\\')) {
    throw Failure(fmt::format("a depfile cannot name `{}`: Make has no way to spell it", path));
  }
  std::string escaped;
  std::size_t backslashes = 0;
  for (const char byte : path) {
    if (byte == '$') escaped += '$';
    // Only before one of these is a backslash an escape, so only there is it doubled.
    if (byte == ' ' || byte == '#' || byte == ':') escaped.append(backslashes + 1, '\\');
    backslashes = byte == '\\' ? backslashes + 1 : 0;
    escaped += byte;
  }
  return escaped;
}

}  // namespace

std::string dependency_rule(const std::string& target, const Words& inputs) {
  std::string rule = escape_for_make(target) + ':';
  for (const std::string& input : inputs) rule += " \\\n  " + escape_for_make(input);
  rule += '\n';
  // An empty rule for each input lets Make go on after the input has been removed. With `=` it
  // would be an assignment, and with `%` a pattern.
  for (const std::string& input : inputs) {
    if (input.find_first_of("=%") == input.npos) rule += escape_for_make(input) + ":\n";
  }
  return rule;
}

}  // namespace tenon::driver
