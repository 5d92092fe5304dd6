#pragma once

#include "elaborate/elaboration.hpp"

namespace tenon::elaborate {

TypeId elaborate_type(Elaboration& context, const Environment& scope, syntax::TypeId type);

/// The right side of `type parameters t = body`.
TypeFunction elaborate_type_function(Elaboration& context, const Environment& scope,
                                     const std::vector<syntax::Name>& parameters,
                                     syntax::TypeId body);

/// The constructor of an exception whose argument, if it has one, has the type `argument`.
Value new_exception(Elaboration& context, const syntax::Name& name, TypeId argument);

/// A tycon that is declared in the current structure.
TyconId new_tycon(Elaboration& context, const syntax::Name& name, std::vector<TypeId> parameters,
                  Equality equality);

}  // namespace tenon::elaborate
