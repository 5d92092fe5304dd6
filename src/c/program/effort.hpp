#pragma once

#include "mil/program.hpp"

namespace tenon::c {

/// How much work a C compiler should spend on a function.
enum class Effort {
  usual,
  /// It is not inlined.
  apart,
  /// It is neither inlined nor optimised.
  least,
};

/// A C compiler joins each function to its only caller, and takes more than linear time over the
/// result. This holds it back where that result would be huge, or would keep dead data alive.
IdMap<mil::FunctionId, Effort> choose_efforts(const mil::Program& program);

}  // namespace tenon::c
