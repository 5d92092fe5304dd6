#pragma once

#include <functional>

#include "core/program.hpp"

/// Questions about crossings that more than one stage asks.
namespace tenon::core {

/// A record, or a datatype that is more than an enum.
bool is_struct(const Crossing& crossing);

/// A sequence of pointers that has a NULL after its last, and no length.
bool ends_in_null(const CPlace& place);

/// Whether this crossing, or any of its parts, passes the test. A function has no parts.
bool has_part(const Program& program, CrossingId id, const std::function<bool(CrossingId)>& test);
bool has_part(const Program& program, CrossingId id, Crossing::Form form);

/// A length such as `rows * columns`, which can be read but not set.
bool is_computed_length(const std::string& length);

/// A line of `code` that tenon has added, to check the clause against its header.
bool is_agreement(const Text& code);

/// The type without the `const` that keeps a variable or its elements from being assigned.
std::string writable_type(const std::string& type);

/// What the C calls a `const` variable whose value ML computes, so as to be able to set it.
std::string writable_name(const std::string& name);

}  // namespace tenon::core
