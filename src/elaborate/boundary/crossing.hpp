#pragma once

#include "elaborate/elaboration.hpp"

namespace tenon::elaborate {

/// How values of a type pass between ML and C.
enum class Crossing {
  impossible,
  direct,    // a scalar, `bool`, or a template's type
  string,    // `string` or `string option`
  sequence,  // a vector or an array of those that cross directly
};

/// The type that the Basis's signatures hide. The user's hide theirs from C as they do from ML.
TypeId reveal(Elaboration& context, TypeId type);

/// A type that has had an error crosses directly, which spares it a second one.
Crossing crossing_of(Elaboration& context, TypeId type);

/// A written type, or the error type if it has an error or a type variable.
TypeId monomorphic_type(Elaboration& context, const Environment& scope, syntax::TypeId written);

bool has_error(Elaboration& context, TypeId type);

}  // namespace tenon::elaborate
