#pragma once

#include "c/macros/expansion.hpp"

/// Suspensions are written field by field, as in `set_Cons(self, x, rest)`. C compilers build a
/// whole struct with a union in it on the stack and copy it, which is slow, and which leaves
/// pointers into a stream where the collector finds them.
namespace tenon::c {

/// Whether the macro makes or overwrites a suspension, with a state whose constructor it shows.
bool writes_state(const mil::Macro& macro, const CEmission& context);
Block write_state(const mil::Macro& macro, const Site& site);

/// Whether the statement may start a long walk over a stream, so that what earlier calls have left
/// on the stack should be cleared first. Never so in recursion, where that would cost too much.
bool starts_walk(const mil::Statement& statement, const mil::Function& function,
                 const CEmission& context);

/// The function that puts a suspension in a state, and drops what it held before.
Function write_state_setter(CEmission& context, mil::ConstructorId id);

}  // namespace tenon::c
