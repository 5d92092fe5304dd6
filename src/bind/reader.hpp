#pragma once

#include "bind/header.hpp"
#include "bind/hint_file.hpp"

namespace tenon::bind {

/// The headers to be bound, and how to compile them.
struct Input {
  /// Each is a path, or else is looked for as `<name>` would be.
  std::vector<std::string> headers;
  /// For the C compiler.
  std::vector<std::string> flags;

  /// An `#include` for each header, a line each.
  std::string includes() const;
};

/// Reads the headers, and the prototypes that the hints add to them. Throws `HeaderError`.
Header read_headers(const Input& input, const std::vector<Prototype>& prototypes);

/// One line of C that comes from the hints.
struct Probe {
  Location location;
  std::string text;
};

/// Compiles the probes after the headers. Throws `HeaderError` with the errors at their hints.
void check_probes(const Input& input, const std::vector<Probe>& probes);

}  // namespace tenon::bind
