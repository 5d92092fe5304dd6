#pragma once

#include <functional>

#include "specialise/terms/calls.hpp"

namespace tenon::specialise {

/// Writes the function behind a C prototype. It takes the C function's own parameters, reads the
/// ML arguments from them, applies what `callee` gives, writes the results, and returns what the C
/// function does. Exceptions that no arm names come out of it.
sil::Entry add_inward_call(Specialisation& context, const core::Signature& signature,
                           const core::Outcomes& outcomes,
                           const std::function<Term(Body&)>& callee);

}  // namespace tenon::specialise
