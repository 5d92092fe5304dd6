#pragma once

#include "specialise/specialisation.hpp"

namespace tenon::specialise {

/// Writes the function from `exn` to a text such as `ParseError {message = "x", offset = 3}`, once
/// the program's exceptions are all known. Absent if none of the user's carries anything.
sil::FunctionId add_error_detail(Specialisation& context);

}  // namespace tenon::specialise
