#pragma once

#include <span>

#include "mil/pipeline.hpp"
#include "support/pass_run.hpp"

namespace tenon::mil {

/// Lays out the data of a first-order SIL program, makes its exceptions explicit, and turns its
/// blocks into loops and conditionals over variables. Move the argument in to save a copy.
/// `macros` is the target's. Each pass runs inside `wrapper`, if there is one.
Program lower(sil::Program source, MacroReader& macros, const PassWrapper& wrapper = {},
              std::span<const Pass> list = passes());

}  // namespace tenon::mil
