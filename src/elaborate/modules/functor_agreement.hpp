#pragma once

#include "elaborate/elaboration.hpp"

/// A functor's body may leave the type of a value open, as `val cell = ref []` does. Each
/// application infers that type anew, but by the Definition the functor has a single signature.
namespace tenon::elaborate {

/// The values of a functor's result whose types have unknowns in them.
std::vector<std::string> undetermined_values(Elaboration& context, const Environment& result);

/// Reports applications whose types for such a value differ by more than their arguments do.
void check_applications_agree(Elaboration& context, const Environment& scope);

}  // namespace tenon::elaborate
