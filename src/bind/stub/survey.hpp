#pragma once

#include "bind/stub/declarations.hpp"

namespace tenon::bind::stub {

/// What the header's functions do with the pointers to one type.
struct Usage {
  /// A function returns one, or stores one in an out-parameter.
  bool is_given_out = false;
  /// The typedef for the pointer, if it is given out under one.
  std::string alias{};
  bool is_passed_to_callback = false;
  /// A function takes one that is not `const`.
  bool is_changed = false;
  /// A function takes only this, and has a name such as `free`.
  bool is_destroyed = false;
  /// That function returns nothing.
  bool has_destructor = false;
  /// How many functions take one first, as a method takes its object.
  int methods = 0;
};

/// By the key of the type that is pointed to.
std::map<std::string, Usage> survey(const CHeader& header);

/// Whether a function looks as if it ends the life of its first parameter.
bool destroys_its_argument(const CFunction& function);

}  // namespace tenon::bind::stub
