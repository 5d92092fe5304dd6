#pragma once

#include <map>

#include "bind/clang.hpp"
#include "bind/header.hpp"

namespace tenon::bind {

/// Tells the files that make up the headers to be bound from those that they merely use.
class Origins {
 public:
  /// From a unit whose own text includes the headers.
  explicit Origins(const std::vector<CXCursor>& declarations);

  /// The cursor may be of any unit that includes the same headers.
  Origin of(CXCursor cursor) const;
  /// The files that the unit's own text includes.
  const std::vector<std::string>& named() const { return named_; }

 private:
  std::vector<std::string> named_;
  /// By file name. A file that is absent is foreign.
  std::map<std::string, Origin> origins_;
};

}  // namespace tenon::bind
