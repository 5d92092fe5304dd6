#pragma once

#include "elaborate/elaboration.hpp"

/// Closure of types, and the value restriction (the Definition's sections 4.7 and 4.8).
namespace tenon::elaborate {

/// Whether evaluating the expression can have no effect, as far as its form shows.
bool is_nonexpansive(const Elaboration& context, const Environment& scope,
                     syntax::ExpressionId expression);

/// Makes a parameter of `declaration` from each unknown and explicit variable of `type` that
/// belongs to no outer declaration. Returns whether there was any.
bool generalise(Elaboration& context, TypeId type, core::DeclarationId declaration);

/// Hands the unknowns of `type` to the enclosing declaration.
void keep_monomorphic(Elaboration& context, TypeId type);

}  // namespace tenon::elaborate
