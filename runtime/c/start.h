/* Runs a component's top-level declarations once, whichever threads ask and whatever they do. */

#if TN_COMPONENT
#include <setjmp.h>

/* These are changed and read under the lock. While the declarations run, `tn_start_mark` is the
   address of a word on their stack that holds its own address. */
static size_t tn_start_mark;
static int tn_has_started;
static int tn_start_was_left; /* the host has taken control away, perhaps for good */
static const char *tn_start_error;

#define TN_UNFINISHED "initialisation was interrupted"

static TN_THREAD int tn_is_starting;

static void tn_abandon_start(void) {
  tn_lock();
  tn_start_was_left = 1;
  tn_unlock();
}

static void tn_run_top_level(void (*top_level)(void)) {
  struct tn_frame frame;
  if (setjmp(tn_enter(&frame)->on_fault) == 0) {
    tn_check_stack();
    top_level();
  }
  tn_leave(&frame);
}

/* Does nothing if another call has been here first. */
#include <stdlib.h>
static void tn_start(void (*top_level)(void), tn_string (*describe)(struct tn_exception *),
                     tn_caller_finder finder) {
  volatile size_t mark = (size_t)&mark;
  int is_first;
  tn_lock();
  is_first = tn_start_mark == 0;
  if (is_first) tn_start_mark = mark;
  tn_unlock();
  if (!is_first) return;
  tn_is_starting = 1;
  tn_describe = describe;
  tn_caller_of = finder;
  if (getenv("TENON_STATS") != NULL) atexit(tn_print_statistics);
  tn_run_top_level(top_level);
  tn_is_starting = 0;
#if TN_ARENA
  tn_seal_arena();
#endif
  tn_lock();
  tn_start_error = tn_error;
  tn_has_started = 1;
  tn_unlock();
}

/* Waits for another thread, and tells whether it finished. A lock would stay locked if the host
   jumped out of the declarations. */
#ifdef TN_POSIX
#include <time.h>
#endif
static int tn_await_start(void) {
  for (;;) {
    size_t mark;
    int has_started, is_running;
    tn_lock();
    has_started = tn_has_started;
    is_running = !has_started && !tn_start_was_left &&
                 tn_peek(&mark, tn_start_mark, sizeof mark) && mark == tn_start_mark;
    tn_unlock();
    if (!is_running) return has_started;
#ifdef TN_POSIX
    {
      struct timespec interval = {0, 1000000};
      nanosleep(&interval, NULL);
    }
#endif
  }
}

static int tn_read_locked(const int *flag) {
  int value;
  tn_lock();
  value = *flag;
  tn_unlock();
  return value;
}

/* Why this thread cannot call ML yet, if it cannot. A lack of stack here spoils no other call. */
static const char *tn_see_start(void (*top_level)(void),
                                tn_string (*describe)(struct tn_exception *),
                                tn_caller_finder finder) {
  if (tn_read_locked(&tn_has_started)) return NULL;
  if (tn_is_starting) {
    if (tn_is_in_call()) return NULL; /* the declarations have called C that calls ML */
    tn_abandon_start();
    return TN_UNFINISHED;
  }
  if (tn_is_own(tn_here()) && tn_here() - 2048 < tn_own_limit) return "stack overflow";
  tn_start(top_level, describe, finder);
  return tn_await_start() ? NULL : TN_UNFINISHED;
}

static TN_THREAD int tn_has_seen_start;

/* Runs the top-level declarations unless some thread has, and forgets this thread's error. */
TN_COLD int tn_prepare(void (*top_level)(void), tn_string (*describe)(struct tn_exception *),
                       tn_caller_finder finder) {
  tn_error = tn_attach_thread() ? NULL : tn_attach_error;
  if (tn_error == NULL && !tn_has_seen_start) {
    tn_error = tn_see_start(top_level, describe, finder);
    tn_has_seen_start = tn_read_locked(&tn_has_started);
  }
  if (tn_error == NULL && tn_has_seen_start) tn_error = tn_start_error;
  tn_is_ready = tn_error == NULL && tn_has_seen_start;
  return tn_error != NULL;
}

#define tn_initialise(top_level, describe) tn_prepare(top_level, describe, tn_guess_caller)

/* For a program whose primitives may call it again. */
#define tn_initialise_reentrant(top_level, describe) tn_prepare(top_level, describe, tn_find_caller)
#endif
