#pragma once

#include <stdexcept>
#include <string>

namespace tenon {

/// A fault that has no place in the input, such as a full disk.
class Failure : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A fault in the options.
class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Ends the run, once errors have been reported.
struct Abandoned {};

}  // namespace tenon
