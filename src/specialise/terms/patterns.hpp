#pragma once

#include <vector>

#include "specialise/specialisation.hpp"

namespace tenon::specialise {

/// The blocks in which a match leaves off, which have no exits yet.
struct MatchOutcomes {
  /// For each rule: where it has matched and its variables are bound. Absent if it never matches.
  std::vector<sil::BlockId> successes{};
  /// Absent if some rule always matches.
  sil::BlockId failure{};
};

/// Tests the subjects against the rules' patterns, and adds their variables to the scope.
MatchOutcomes match_patterns(Body& body, const std::vector<core::Rule>& rules,
                             const std::vector<Operand>& subjects);

}  // namespace tenon::specialise
