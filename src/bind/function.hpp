#pragma once

#include "bind/mapping.hpp"

namespace tenon::bind {

/// What `bind` tells its user, besides the template.
struct Remarks {
  std::vector<Skipped> skipped{};
  std::vector<std::string> warnings{};
};

/// Whether the function takes a callback that C may keep, and in which a number may not fit.
bool keeps_fallible_callback(const Mapping& mapping, const Declaration& function);

/// The items that bind a function as `name`, with strings, arrays, closures and its hints. Where
/// that hides any pointer, `name'` follows, which takes and gives them as they are. With
/// `checks_callbacks`, the call may lead to a callback that another function has registered.
std::string bind_function(Mapping& mapping, const Declaration& function, const std::string& name,
                          bool checks_callbacks, Remarks& remarks);

}  // namespace tenon::bind
