#pragma once

#include "specialise/specialisation.hpp"

namespace tenon::specialise {

/// A declaration in a `let`.
void declare(Body& body, core::DeclarationId declaration);

/// The Basis's declarations and then the user's. Their variables become globals or constants,
/// and whatever must be evaluated joins `Specialisation::initialisers`.
void declare_top_level(Specialisation& context);

/// The instance of a generic declaration in which its `variable` has this type.
Scope& instance_for(Specialisation& context, Generic& generic, core::VariableId variable,
                    MonoId type);

}  // namespace tenon::specialise
