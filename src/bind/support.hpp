#pragma once

#include "bind/header.hpp"

namespace tenon::bind {

/// The `code` items with the C helpers that `items` use. Each helper's name starts with `prefix`.
std::string support_for(const std::string& items, const Header& header, const std::string& prefix);

}  // namespace tenon::bind
