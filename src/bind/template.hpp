#pragma once

#include "bind/function.hpp"

namespace tenon::bind {

struct TemplateSettings {
  /// The structure that ML sees.
  std::string name;
  /// As `header` items give them: `<x.h>` or `x.h`.
  std::vector<std::string> includes{};
  std::vector<std::string> libraries{};
  std::vector<std::string> packages{};
  /// Macros such as `_GNU_SOURCE`, each with any value after a space.
  std::vector<std::string> features{};
};

struct Binding {
  std::string text{};
  std::size_t functions_bound = 0;
  Remarks remarks{};
};

/// A template for all that can be bound of the header. docs/bind.md has the rules.
Binding write_template(const Header& header, const Hints& hints, const TemplateSettings& settings);

}  // namespace tenon::bind
