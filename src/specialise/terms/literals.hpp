#pragma once

#include <string>

#include "specialise/specialisation.hpp"

namespace tenon::specialise {

/// The value of a `core::Literal`: a constant, except for an `intinf`, which is built where needed.
sil::ValueId literal_value(Body& body, const std::string& text, MonoId type);

}  // namespace tenon::specialise
