/* Calls from a host into a component, and how their failures get back. */

#if TN_COMPONENT
#include <setjmp.h>

/* The component has started, this thread is attached, and it has no error to forget. */
static TN_THREAD int tn_is_ready;
static TN_THREAD const char *tn_error;
static TN_THREAD struct tn_exception *tn_failure; /* of which that is the message, if of any */
#if TN_ARENA
static TN_THREAD unsigned long tn_failure_age; /* in resets */
#endif

TN_INLINE int tn_ready(void) {
#ifdef TN_GNU
  if (tn_pending != NULL) __builtin_unreachable(); /* lets a later test be dropped */
#endif
  return !TN_UNLIKELY(!tn_is_ready);
}

static void tn_set_error(const char *message) {
  tn_error = message;
  tn_failure = NULL;
  tn_is_ready = 0;
}

/* Starts a call that the host may make at any time: after a jump out of an earlier one, or after
   it has taken the thread from the collector. */
TN_INLINE void tn_begin_call(void) {
  tn_check_stack();
#if !TN_ARENA
  if (TN_UNLIKELY(tn_is_lent) && !GC_thread_is_registered()) tn_rejoin_collector();
#endif
#if TN_LAZY
  if (TN_UNLIKELY(tn_has_guards())) {
    size_t position = tn_innermost->position;
    tn_restore_abandoned(tn_caller_of(tn_innermost->outer, position), position);
  }
#endif
}

static tn_string (*tn_describe)(struct tn_exception *);

/* Turns the pending exception into this thread's error. */
TN_COLD void tn_report(void) {
  struct tn_frame frame;
  const char *fault;
  if (setjmp(tn_enter(&frame)->on_fault) == 0) {
    struct tn_exception *exception;
    tn_check_stack();
    exception = tn_catch();
    tn_set_error(tn_describe(exception));
    tn_hold(error, tn_error);
    tn_hold(failure, exception);
    tn_failure = exception;
#if TN_ARENA
    tn_failure_age = tn_resets;
#endif
  }
  fault = tn_pop_frame(&frame);
  if (tn_catch() != NULL && fault == NULL) fault = "an exception could not be described";
  if (fault != NULL) tn_set_error(fault);
}

/* Later frames will lie over the abandoned ones, whose pointers could keep the heap full. */
TN_COLD void tn_wipe_stack(void) {
  volatile size_t words[512];
  size_t i;
  for (i = 0; i < sizeof words / sizeof *words; i++) words[i] = 0;
}

/* Ends an export's call, and tells whether it succeeded. */
TN_INLINE int tn_leave(struct tn_frame *frame) {
  const char *fault = tn_pop_frame(frame);
  tn_error = NULL; /* a nested call may have left one */
  if (TN_UNLIKELY(fault != NULL)) {
    tn_pending = NULL;
    tn_set_error(fault);
    if (frame->position > tn_own_limit && tn_is_own(frame->position)) tn_wipe_stack();
  } else if (tn_raised()) {
    tn_report();
  }
  return tn_error == NULL;
}
#endif
