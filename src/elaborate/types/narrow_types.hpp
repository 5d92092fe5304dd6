#pragma once

#include "elaborate/elaboration.hpp"

/// The Basis writes `Int31`, `Word5` and the other odd widths in ML, over a wider scalar that holds
/// the plain value. Their types join the overloading classes like the built-in ones.
namespace tenon::elaborate {

/// Does nothing unless this structure has an abstract type `int`, or `word`.
void adopt_narrow_type(Elaboration& context, const Environment& members, bool is_int, int width);

/// Replaces each overloaded operator at a narrow type with the function of that type's structure.
void resolve_narrow_operators(Elaboration& context);

}  // namespace tenon::elaborate
