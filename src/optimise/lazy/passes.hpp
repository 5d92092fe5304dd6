#pragma once

#include "sil/program.hpp"

/// The passes over suspensions, in the order in which they run. Each leaves as it is a program
/// without suspensions or streams of refs, and all but `call_by_name` need a first-order one.
namespace tenon::optimise {

/// Makes the call itself in the place of a suspension that is forced at most once, and only by the
/// function that makes it.
///
///     s = suspend f (x)  ...  v = force s        becomes        ...  v = f (x)
void call_by_name(sil::Program& program);

/// Makes a local of each top-level variable that holds a suspension, if all the code that reads it
/// runs once. As a global, it would keep the whole of a stream alive to the end.
void localise_suspensions(sil::Program& program);

/// `remove_safe_checks`, ahead of its usual turn: a check that cannot fail would otherwise keep a
/// computation from being done early.
void remove_safe_checks_early(sil::Program& program);

/// Does a suspended computation at once where that costs less than suspending it, and it can
/// neither fail nor have an effect.
void speculate_cheap_suspensions(sil::Program& program);

/// GRIN's heap points-to analysis, as a typing: gives each set of suspensions that flow to the same
/// places a type of its own. A `force` then has only that type's computations to choose from.
void split_suspension_types(sil::Program& program);

/// Evaluates early what is sure to be forced, where no program could tell, and passes the value.
///
///     fun loop (0, total) = force total
///       | loop (n, total) = loop (n - 1, delay (fn () => force total + n))
///
/// becomes a worker whose `total` is an `int`. Its callers force the argument.
void exploit_strictness(sil::Program& program);

/// Holds what a stream's suspension computes by value, so that one object is both.
void unbox_suspended_results(sil::Program& program);

/// Replaces each suspension type that needs no update with an immutable datatype, which has a
/// constructor for each computation. That is so if no suspension of the type is forced twice.
void remove_needless_updates(sil::Program& program);

/// Replaces each remaining suspension type with a ref to its states: see `StateLayout`.
void lower_suspensions(sil::Program& program);

/// Passes a stream by address to a function that walks it, and that function clears the caller's
/// copy. Otherwise a conservative collector would find the stream's head in the caller's frame.
/// It does nothing in other memory modes.
void hand_over_streams(sil::Program& program);

}  // namespace tenon::optimise
