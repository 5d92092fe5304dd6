#pragma once

#include "c/program/c_emission.hpp"

namespace tenon::c {

/// The C function, with the signature that its template gives, that calls an ML closure.
Function write_trampoline(CEmission& context, const Trampoline& trampoline);

/// The declaration of the variable in which a closure without `data` waits; else empty.
std::string waiting_closure(const CEmission& context, const Trampoline& trampoline);

}  // namespace tenon::c
