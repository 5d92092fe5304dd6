#pragma once

#include "elaborate/elaboration.hpp"

namespace tenon::elaborate {

Signature elaborate_signature(Elaboration& context, const Environment& scope,
                              syntax::SignatureId signature);

/// The members of an arbitrary structure with this signature: its flexible types are new.
Environment instantiate_signature(Elaboration& context, const Signature& signature);

}  // namespace tenon::elaborate
