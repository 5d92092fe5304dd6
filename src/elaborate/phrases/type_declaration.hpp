#pragma once

#include "elaborate/elaboration.hpp"
#include "elaborate/modules/realisation.hpp"

/// Declarations and specifications of types. Each returns only what it binds.
namespace tenon::elaborate {

Environment elaborate_abbreviations(Elaboration& context, const Environment& scope,
                                    const std::vector<syntax::TypeBinding>& bindings);

/// In a signature, `constraints` has the sharing and the `where type` seen so far.
Environment elaborate_datatypes(Elaboration& context, const Environment& scope,
                                const syntax::DatatypeDeclaration& declaration,
                                Realisation* constraints = nullptr);

Environment elaborate_replication(Elaboration& context, const Environment& scope,
                                  const syntax::DatatypeReplication& replication);

}  // namespace tenon::elaborate
