#pragma once

#include <vector>

#include "optimise/reuse/ownership.hpp"
#include "sil/late_reads.hpp"

namespace tenon::optimise {

/// A cell that a match has taken apart.
struct MatchedCell {
  sil::ValueId cell;
  sil::ConstructorId constructor;
  /// Its parameters are the cell's fields.
  sil::BlockId arm;

  friend bool operator==(const MatchedCell&, const MatchedCell&) = default;
};

/// A `Construct` that can have a cell which nothing will use again, if that cell is owned.
struct Reuse {
  sil::Point position;
  MatchedCell spare;
};

std::vector<Reuse> find_reuses(const sil::Program& program, const Ownership& ownership,
                               const sil::SpaceAnalysis& space, sil::FunctionId function);

}  // namespace tenon::optimise
