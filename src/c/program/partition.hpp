#pragma once

#include <vector>

#include "c/program/c_parts.hpp"
#include "c/program/effort.hpp"

namespace tenon::c {

/// Which `.c` file each function goes to. The first also has the data and the ways in from C.
struct Partition {
  std::vector<std::vector<const mil::Function*>> units{};
  /// Called from a unit other than its own.
  IdMap<mil::FunctionId, bool> is_shared{};
  /// What keeps a C compiler's work within a unit in proportion to its size.
  IdMap<mil::FunctionId, Effort> efforts{};

  bool is_split() const { return units.size() > 1; }
};

/// Cuts the list of functions, in which callers follow their callees, into runs of equal size.
/// Whatever uses a template that may have state of its own stays in the first unit.
Partition partition(const mil::Program& program, const CParts& inventory, const Sources& sources,
                    const Options& options);

/// Whether a template's `code` line only selects features of the system's headers.
bool is_feature_macro(std::string_view code);

/// Whether a template's headers and code can be part of several units without harm.
bool is_repeatable(const core::Template& origin, const Sources& sources);

}  // namespace tenon::c
