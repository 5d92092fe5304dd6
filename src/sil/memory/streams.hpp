#pragma once

#include <optional>
#include <vector>

#include "sil/program.hpp"

namespace tenon::sil {

/// By type index, whether the type is the contents of a stream's refs. A stream is a chain of refs
/// that grows at its end: one of suspensions, or one that the program makes by hand.
///
///     case !next of Unread => next := Chunk (read (), ref Unread) | _ => ()
///     case !cell of Todo f => cell := Done (f ()) | _ => ()
///
/// The first stores a ref that it has just made. The second tests a ref, and then stores in it the
/// result of a call that makes refs. A type does not count if the program also links its refs to
/// data that it was given, or stores in them what a function makes of such contents, as it does in
/// a graph or in unification.
std::vector<bool> find_stream_states(const Program& program);

/// Which of `ref_new`, `ref_get` and `ref_set` the statement does, if any. An array that is used at
/// a constant index counts as a ref.
std::optional<Intrinsic> cell_access(const Program& program, const Statement& statement);

}  // namespace tenon::sil
