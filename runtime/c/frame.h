/* Each way in from C has a frame, to which a stack overflow or a failed allocation returns.

   The host may jump over a frame, suspend it with a coroutine, or free its stack, and say nothing.
   So a pointer to a frame is followed only by the ML code that runs above it, and each primitive
   that gives control to the host makes its own frame the innermost again afterwards. */

#if TN_COMPONENT
#include <setjmp.h>

struct tn_exception;
struct tn_frame {
  size_t seal; /* with `position`, it shows that the call has not ended or been overwritten */
  const char *volatile fault;
  struct tn_exception *deferred; /* by a callback, until the primitive returns */
  size_t position, returns_to;
  size_t limit, outer_limit; /* where recursion stops */
  size_t probed;             /* a foreign stack is known to reach this far down */
  struct tn_foreign_call *record;
  struct tn_frame *outer, *outer_failed;
  jmp_buf on_fault;
};
static TN_THREAD struct tn_frame *tn_innermost;
static TN_THREAD size_t tn_stack_limit;

#define tn_seal_of(frame, position) ((size_t)(frame) + 3 * (position) + (size_t)&tn_has_started)

/* The frame in whose current primitive a callback has failed. */
static TN_THREAD struct tn_frame *tn_failed;

/* Calls on this thread have left its stack, or have not ended in order. */
static TN_THREAD int tn_switches_stacks;

/* Whether a frame is still in its place. If so, `copy` has its contents. */
TN_COLD int tn_peek_frame(struct tn_frame *copy, const struct tn_frame *frame) {
  return tn_peek(copy, (size_t)frame, sizeof *copy) &&
         copy->seal == tn_seal_of(frame, copy->position);
}

TN_NORETURN TN_COLD void tn_fault(const char *message) {
  tn_innermost->fault = message;
  longjmp(tn_innermost->on_fault, 1);
}

/* With -DTN_STACK_LIMIT=N, recursion stops N bytes below each way in. */
#ifndef TN_STACK_LIMIT
#define TN_STACK_LIMIT 0
#endif

/* The limit of a frame on a foreign stack, until its first check. */
#define TN_NO_LIMIT_YET (~(size_t)0)

/* A foreign stack is explored a step at a time, and not at all by a shallow call. */
TN_COLD void tn_pass_limit(void) {
  struct tn_frame *frame = tn_innermost;
  size_t here = tn_here();
  if (frame->limit == TN_NO_LIMIT_YET) {
    const char *failure = tn_record_call(frame);
    if (failure != NULL) tn_fault(failure);
    tn_switches_stacks = 1;
    frame->probed = frame->position;
    tn_stack_limit = frame->limit = frame->position - 2048;
    return;
  }
  if (tn_is_own(frame->position) ||
      (TN_STACK_LIMIT > 0 && here + TN_STACK_LIMIT < frame->position) ||
      !tn_stack_reaches(here - 4096 - TN_STACK_RESERVE, &frame->probed)) {
    tn_fault("stack overflow");
  }
  tn_stack_limit = frame->limit = here - 4096;
  tn_record_depth(frame, here);
}

#define tn_check_stack() (TN_UNLIKELY(tn_here() < tn_stack_limit) ? tn_pass_limit() : (void)0)

/* For C that takes this much stack at once, which may be more than recursion leaves. */
TN_INLINE void tn_need_stack(size_t bytes) {
  size_t target = tn_here() - bytes;
  if (tn_is_own(tn_here()) ? tn_is_own(target) : target >= tn_innermost->probed) return;
  if (tn_is_own(tn_here()) || !tn_stack_reaches(target, &tn_innermost->probed)) {
    tn_fault("stack overflow");
  }
}

#ifdef TN_GNU
#define tn_return_address() ((size_t)__builtin_return_address(0))
#else
#define tn_return_address() 0
#endif

/* Use as `if (setjmp(tn_enter(&frame)->on_fault) == 0) ...`, check the stack first of all, and
   leave the frame afterwards. */
#define tn_enter(frame) tn_push_frame(frame, tn_here(), tn_return_address())
TN_INLINE struct tn_frame *tn_push_frame(struct tn_frame *frame, size_t position, size_t caller) {
#if TN_ARENA
  tn_notice_reset();
#else
  tn_is_known = 0;
#endif
  frame->seal = tn_seal_of(frame, position);
  frame->position = position;
  frame->returns_to = caller;
  frame->limit = tn_is_own(position) ? tn_own_limit : TN_NO_LIMIT_YET;
  if (TN_STACK_LIMIT > 0 && frame->limit < position - TN_STACK_LIMIT) {
    frame->limit = position - TN_STACK_LIMIT;
  }
  frame->outer_limit = tn_stack_limit;
  frame->record = NULL;
  frame->outer = tn_innermost;
  frame->outer_failed = tn_failed;
  frame->fault = NULL;
  frame->deferred = NULL;
  if (frame->outer != NULL && (size_t)frame->outer <= (size_t)frame) tn_switches_stacks = 1;
  tn_failed = NULL;
  tn_stack_limit = frame->limit;
  return tn_innermost = frame;
}
#if defined __GNUC__ && !defined __clang__
#pragma GCC diagnostic ignored "-Wpragmas"
#pragma GCC diagnostic ignored "-Wclobbered"
#pragma GCC diagnostic ignored "-Wdangling-pointer"
#endif

/* Gives the message of the fault that ended the frame, if one did. */
TN_INLINE const char *tn_pop_frame(struct tn_frame *frame) {
  const char *fault = frame->fault;
#if TN_LAZY
  if (TN_UNLIKELY(fault != NULL) && tn_has_guards()) tn_restore_cells(frame);
#endif
  if (TN_UNLIKELY(frame->record != NULL)) tn_forget_call(frame);
  *(volatile size_t *)&frame->seal = 0;
  tn_innermost = frame->outer;
  tn_stack_limit = frame->outer_limit;
  tn_failed = frame->outer_failed;
  return fault;
}

/* Precedes a primitive that gives control to the host. */
TN_INLINE struct tn_frame *tn_step_out(void) {
  if (TN_UNLIKELY(tn_innermost->record != NULL)) tn_record_registers();
  return tn_innermost;
}

/* Other calls have begun and not ended, or the host has moved this one to another thread. */
TN_COLD void tn_return_to(struct tn_frame *frame) {
  tn_innermost = frame;
  tn_stack_limit = frame->limit;
  tn_switches_stacks = 1;
  if (!tn_attach_thread()) tn_fault("out of memory");
#if TN_ARENA
  tn_notice_reset();
#endif
#if TN_LAZY
  tn_restore_abandoned(frame, frame->position);
#endif
}

#define tn_step_back(frame) (TN_UNLIKELY(tn_innermost != (frame)) ? tn_return_to(frame) : (void)0)
#endif
