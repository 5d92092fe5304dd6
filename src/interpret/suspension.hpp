#pragma once

#include "interpret/primitives/native.hpp"

namespace tenon::interpret {

struct Suspension {
  enum class State : Word { reserved, forwarded, delayed, running, evaluated };

  State state;
  /// The suspension that this one stands for, a closure that takes no arguments, or the value.
  Word contents;

  static Word make(Heap& heap, State state, Word contents);
  /// The one that `word` is or stands for, which is delayed, running or evaluated.
  static Suspension& behind(Word word);
};

// The operations of SIL that need nothing of the machine.
void make_evaluated(NativeCall& call);
void reserve_suspension(NativeCall& call);
void forward_suspension(NativeCall& call);

/// Takes a delayed suspension, runs its closure, and keeps and returns the result. If the closure
/// raises an exception, the suspension is delayed again.
Routine make_evaluator();

}  // namespace tenon::interpret
