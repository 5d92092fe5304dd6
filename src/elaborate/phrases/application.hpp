#pragma once

#include "elaborate/elaboration.hpp"

namespace tenon::elaborate {

/// The type of `call`, which is the Core of `written`. A clash is reported at the one argument
/// or operand that is wrong.
TypeId application_type(Elaboration& context, const Environment& scope,
                        const syntax::ApplyExpression& written, core::Apply call);

}  // namespace tenon::elaborate
