#pragma once

#include "bind/mapping.hpp"

namespace tenon::bind {

/// What lets an ML function stand for one parameter of a function pointer type. C is given a small
/// function of exactly the type that it wants, which finds the closure, converts the arguments and
/// calls on into ML.
struct Callback {
  /// The `code` and `callback` items.
  std::string declarations;
  std::string ml_type;
  /// The C function to pass.
  std::string adapter;
  /// A struct with the function that the adapter calls, the one that releases a closure, and the
  /// latest closure if that has no other way to travel.
  std::string slot;
};

/// Whether a number may fail to fit on its way into or out of the callback.
bool may_overflow(const Mapping& mapping, const Parameter& parameter);

Callback bind_callback(Mapping& mapping, const Parameter& parameter, const std::string& name,
                       const ClosureHints& hints);

}  // namespace tenon::bind
