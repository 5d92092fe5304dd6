#pragma once

#include <cstddef>
#include <initializer_list>
#include <span>

#include "interpret/word.hpp"

namespace tenon::interpret {

/// The size of the objects that the roots lead to. Unlike a collection, this does not look at the
/// processor's stack or registers, so no stale pointer counts.
std::size_t reachable_bytes(std::initializer_list<std::span<const Word>> roots);

}  // namespace tenon::interpret
