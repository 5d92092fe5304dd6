#pragma once

#include "bind/stub/call.hpp"

namespace tenon::bind::stub {

/// Finds slots for the pointers that lead to functions, structs and sequences.
void guess_pointer_parameters(Call& call);
/// Finds slots for all that is not yet taken: values, and pointers to single numbers.
void guess_remaining_parameters(Call& call);

}  // namespace tenon::bind::stub
