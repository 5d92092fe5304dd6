#pragma once

#include "elaborate/elaboration.hpp"

/// Declarations of modules. Each returns only what it binds.
namespace tenon::elaborate {

/// A structure leaves only its declarations in Core. Applying a functor elaborates its body again.
Environment declare_structures(Elaboration& context, const Environment& scope,
                               const syntax::StructureDeclaration& declaration, Output& output);

Environment declare_signatures(Elaboration& context, const Environment& scope,
                               const syntax::SignatureDeclaration& declaration);

/// Checks each body once against an arbitrary argument, and throws that Core away.
Environment declare_functors(Elaboration& context, const Environment& scope,
                             const syntax::FunctorDeclaration& declaration);

}  // namespace tenon::elaborate
