#pragma once

#include <span>
#include <string_view>

#include "sil/check_forms.hpp"

namespace tenon::optimise {

struct Pass {
  /// A name may stand in the list several times. `--no-pass` skips them all.
  std::string_view name;
  /// False for the passes that are needed to reach the back end, which `-O0` runs alone.
  bool optional;
  Contract<sil::Form> contract;
  void (*run)(sil::Program&);
};

/// Every pass over SIL, in the order in which they run.
std::span<const Pass> passes();

}  // namespace tenon::optimise
