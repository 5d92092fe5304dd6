#pragma once

#include "bind/stub/function.hpp"

namespace tenon::bind::stub {

/// Adds to the draft a definition of the variable, with a value to replace.
void add_variable(Guesswork& work, const Declaration& variable);

}  // namespace tenon::bind::stub
