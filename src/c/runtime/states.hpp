#pragma once

#include "c/macros/expansion.hpp"

/// Suspensions are written field by field, as in `set_Cons(self, x, rest)`. C compilers build a
/// whole struct with a union in it on the stack and copy it, which is slow, and which leaves
/// pointers into a stream where the collector finds them.
namespace tenon::c {

/// For a macro of which `mil::writes_state` holds.
Block write_state(const mil::Macro& macro, const Site& site);

/// The function that puts a suspension in a state. For a conservative collector it first wipes
/// what the suspension held before.
Function write_state_setter(CEmission& context, mil::ConstructorId id);

}  // namespace tenon::c
