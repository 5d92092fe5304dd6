#pragma once

#include "elaborate/elaboration.hpp"

/// `val` and `fun`. Each returns only what it binds.
namespace tenon::elaborate {

Environment elaborate_values(Elaboration& context, const Environment& scope,
                             const syntax::ValDeclaration& declaration, Span span, Output& output);

Environment elaborate_functions(Elaboration& context, const Environment& scope,
                                const syntax::FunDeclaration& declaration, Span span,
                                Output& output);

}  // namespace tenon::elaborate
