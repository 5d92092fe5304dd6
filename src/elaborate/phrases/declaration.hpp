#pragma once

#include "elaborate/elaboration.hpp"

namespace tenon::elaborate {

/// Returns only what the declaration binds.
Environment elaborate_declaration(Elaboration& context, const Environment& scope,
                                  syntax::DeclarationId declaration, Output& output);

/// Elaborates each declaration in the scope of those before it, and adds them all to `scope`.
/// Returns only what they bind.
Environment elaborate_declarations(Elaboration& context, Environment& scope,
                                   const syntax::Declarations& declarations, Output& output);

}  // namespace tenon::elaborate
