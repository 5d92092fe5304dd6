/* Calls from a host into a component, and how their failures get back. */

#if TN_COMPONENT
#include <setjmp.h>

/* The component has started, this thread is attached, and it has no error to forget. */
static TN_THREAD int tn_is_ready;
static TN_THREAD const char *tn_error;

TN_INLINE int tn_ready(void) {
#ifdef TN_GNU
  if (tn_pending != NULL) __builtin_unreachable(); /* lets a later test be dropped */
#endif
  return !TN_UNLIKELY(!tn_is_ready);
}

static void tn_set_error(const char *message) {
  tn_hold(error, message);
  tn_error = message;
  tn_is_ready = 0;
}

/* Marks a way in from C. A fault jumps to the innermost one, so never across the host's frames. */
struct tn_frame {
  jmp_buf on_fault;
  struct tn_frame *outer;
  struct tn_exception *outer_deferred;
  const char *outer_fault;
};
static TN_THREAD struct tn_frame *tn_innermost;
static TN_THREAD const char *tn_fault_message;

TN_NORETURN TN_COLD void tn_fault(const char *message) {
  tn_fault_message = message;
  longjmp(tn_innermost->on_fault, 1);
}

#define tn_check_stack() (tn_stack_is_full() ? tn_fault("stack overflow") : (void)0)

/* Use as `if (setjmp(tn_enter(&frame)->on_fault) == 0) ...`, and then leave the frame. */
TN_INLINE struct tn_frame *tn_enter(struct tn_frame *frame) {
#if TN_ARENA
  tn_notice_reset();
#endif
  frame->outer = tn_innermost;
  frame->outer_deferred = tn_deferred;
  frame->outer_fault = tn_fault_message;
  tn_deferred = NULL;
  tn_fault_message = NULL;
  return tn_innermost = frame;
}
#if defined __GNUC__ && !defined __clang__
#pragma GCC diagnostic ignored "-Wpragmas"
#pragma GCC diagnostic ignored "-Wclobbered"
#pragma GCC diagnostic ignored "-Wdangling-pointer"
#endif

/* Gives the message of the fault that ended the frame, if one did. */
TN_INLINE const char *tn_pop_frame(struct tn_frame *frame) {
  const char *fault = tn_fault_message;
#if TN_LAZY
  if (TN_UNLIKELY(fault != NULL)) tn_restore_cells(frame);
#endif
  tn_innermost = frame->outer;
  tn_hold(deferred, frame->outer_deferred);
  tn_deferred = frame->outer_deferred;
  tn_fault_message = frame->outer_fault;
  return fault;
}

static tn_string (*tn_describe)(struct tn_exception *);

/* Turns the pending exception into this thread's error. */
TN_COLD void tn_report(void) {
  struct tn_frame frame;
  const char *fault;
  if (setjmp(tn_enter(&frame)->on_fault) == 0) tn_set_error(tn_describe(tn_catch()));
  fault = tn_pop_frame(&frame);
  if (tn_catch() != NULL) fault = "an exception could not be described";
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
    if (!tn_stack_is_full()) tn_wipe_stack();
  } else if (tn_raised()) {
    tn_report();
  }
  return tn_error == NULL;
}

static int tn_has_started;
static const char *tn_start_error;
static TN_THREAD int tn_has_seen_start;

#include <stdlib.h>
static void tn_start(void (*top_level)(void)) {
  struct tn_frame frame;
  if (getenv("TENON_STATS") != NULL) atexit(tn_print_statistics);
  if (setjmp(tn_enter(&frame)->on_fault) == 0) top_level();
  tn_leave(&frame);
  tn_start_error = tn_error;
  tn_has_started = 1;
#if TN_ARENA
  tn_seal_arena();
#endif
}

/* Runs the top-level declarations unless some thread has, and forgets this thread's error. */
TN_COLD int tn_initialise(void (*top_level)(void), tn_string (*describe)(struct tn_exception *)) {
  tn_error = "out of memory";
  if (!tn_attach_thread()) return 1;
  if (!tn_has_seen_start) {
    tn_has_seen_start = 1; /* the declarations may call C that calls an export */
    tn_acquire(tn_start_mutex);
    if (!tn_has_started) {
      tn_describe = describe;
      tn_start(top_level);
    }
    tn_yield(tn_start_mutex);
  }
  tn_error = tn_start_error;
  tn_is_ready = tn_error == NULL;
  return !tn_is_ready;
}
#endif
