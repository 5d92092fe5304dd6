#pragma once

#include "c/macros/macro.hpp"
#include "mil/macro_reader.hpp"

namespace tenon::c {

/// What MIL needs to know of a macro, from its tokens as the template has them.
mil::MacroFacts facts_of(const sil::Program& program, const sil::Primitive& primitive,
                         const MacroTokens& tokens);

}  // namespace tenon::c
