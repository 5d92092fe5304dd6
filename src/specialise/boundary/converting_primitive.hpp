#pragma once

#include "specialise/specialisation.hpp"

namespace tenon::specialise {

/// Whether some slot of the primitive is converted.
bool converts(const core::Primitive& primitive);

/// The function that stands for such a primitive, with a parameter for each of its own.
///
///     val total (items : point list) : (sum : point) = "`sum` = total(`items`, `items.length`);"
///
/// writes the list as an array of structs, runs the macro on a pointer and a length, and reads the
/// record from the struct that the macro has set.
sil::FunctionId converting_primitive(Specialisation& context, core::PrimitiveId primitive,
                                     MonoId result);

}  // namespace tenon::specialise
