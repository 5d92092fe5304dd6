#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace tenon::c {

struct MacroDefinition {
  std::string_view name;
  bool has_parameters = false;
  /// The words of its replacement, without its parameters.
  std::vector<std::string_view> words{};
};

/// What a piece of file-level C declares, judged by its tokens alone. Every branch of an `#if`
/// counts. The views point into the text.
struct Scan {
  /// Functions, variables, types, tags and enumerators.
  std::vector<std::string_view> names{};
  std::vector<MacroDefinition> macros{};
  /// As written, with their quotes or angle brackets.
  std::vector<std::string_view> includes{};
};

Scan scan_declarations(std::string_view text);

}  // namespace tenon::c
