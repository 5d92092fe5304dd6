#pragma once

#include "elaborate/elaboration.hpp"

/// Checks the holes in a template's text, and reports each mistake at its own place in the string.
namespace tenon::elaborate {

/// Also fills in `primitive.raises`. Of an intrinsic's holes only `raise` is checked.
void check_macro(Elaboration& context, const Environment& scope, core::Primitive& primitive);

void check_callback_signature(Elaboration& context, const core::Callback& callback);

void check_finaliser(Elaboration& context, const core::ForeignType& type);

}  // namespace tenon::elaborate
