#pragma once

#include "bind/stub/declarations.hpp"

namespace tenon::bind::stub {

struct Stub {
  /// Of an `.rml` file.
  std::string text;
  std::size_t guesses = 0;
  /// What does not cross between C and ML, each after the C name that it concerns.
  Words omissions{};
};

/// `include` is how the clause names the header, and `definitions` are the values of `-D`.
Stub write_stub(const CHeader& header, const std::string& include, const Words& definitions);

}  // namespace tenon::bind::stub
