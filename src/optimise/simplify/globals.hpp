#pragma once

#include "optimise/simplify/simplification.hpp"

namespace tenon::optimise {

bool sets_globals(const sil::Function& function);

/// Tells the rest of the program what a function's `SetGlobal` statements store. A global that is
/// given a constant becomes that constant, and one that is given a new ref becomes a static cell.
/// One that is given a tuple or a closure has its parts made globals too, so that
///
///     val sum = foldl (op +) start
///
/// is a known function wherever `sum` is called. Returns whether the function changed.
bool publish_globals(Simplification& context, sil::Function& function);

/// Removes the assignments to globals that nothing reads. Returns the functions that changed.
std::vector<sil::FunctionId> remove_unread_globals(sil::Program& program);

}  // namespace tenon::optimise
