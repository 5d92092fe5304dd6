/* Makes a host's thread known to the collector, and starts the collector if nothing has. */

#if TN_COMPONENT
#if !TN_ARENA
#define _GNU_SOURCE
#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS
#define GC_DONT_INCL_WINDOWS_H
/* link: gc */
#include <gc.h>

/* What collections need to know of a thread. It is not thread-local, as a child process keeps the
   list of its parent's threads. */
struct tn_thread {
  struct tn_thread *next;
  size_t stack_end, stack_top, bottom; /* `bottom` is what the collector should have */
  int is_registered, can_move_bottom, has_moved_bottom;
  size_t paused_at, paused_in; /* a position, and the number of a collection */
  int hides_frames;            /* some may lie below that position */
  size_t spare, spare_top;     /* the stack for the collector */
  size_t left_at;              /* where the thread has gone there from, or 0 */
};
static TN_THREAD struct tn_thread *tn_self;

/* This list is guarded by the collector's lock. */
static struct tn_thread *tn_threads;

/* The host has registered this thread itself, and so may unregister it between any two calls. */
static TN_THREAD int tn_is_lent;

/* The present call has made sure that the thread is registered. */
static TN_THREAD int tn_is_known;

static TN_THREAD int tn_registered_here;

/* A component registers a thread with a bottom one word short, by which others know its doing. */
static void tn_register_thread(void) {
  struct GC_stack_base base = TN_ZEROES;
  base.mem_base = (void *)tn_self->bottom;
  tn_self->is_registered = 0;
  if (GC_register_my_thread(&base) == GC_SUCCESS) {
    tn_registered_here = 1;
  } else if (!tn_registered_here) {
#if TN_GC_VERSION >= 802
    GC_get_my_stackbottom(&base);
    tn_is_lent = (size_t)base.mem_base != tn_self->bottom;
#else
    tn_is_lent = 1;
#endif
    if (tn_is_lent) tn_self->bottom = tn_self->stack_top;
  }
  tn_self->is_registered = 1;
}

struct tn_job {
  void (*run)(void *data);
  void *data;
};

static void tn_register_and_run(void *data) {
  const struct tn_job *job = (const struct tn_job *)data;
  if (!GC_thread_is_registered()) tn_register_thread();
  if (job->run != NULL) job->run(job->data);
}

/* Runs what may allocate or collect, and tells whether there was the stack for it. */
static int tn_use_collector(void (*run)(void *), void *data) {
  struct tn_job job;
  job.run = run;
  job.data = data;
  return tn_with_room(tn_register_and_run, &job);
}

TN_COLD void tn_rejoin_collector(void) {
  if (!tn_use_collector(NULL, NULL)) tn_fault("out of memory");
}

/* Seen only in a process that was forked at that moment, where the collector is half made. */
static int tn_is_starting_collector;

/* The collector's settings are the host's, unless nothing has started it yet. */
static void tn_start_collector(void) {
  tn_is_starting_collector = 1;
  tn_set_stack_bottom(tn_self->bottom);
#if TN_GC_VERSION >= 802
  GC_set_markers_count(1);
#endif
  GC_set_warn_proc(GC_ignore_warn_proc);
#ifdef TN_POSIX
  GC_set_handle_fork(1);
#endif
  tn_self->is_registered = tn_self->can_move_bottom = tn_registered_here = 1;
  GC_INIT();
  tn_hook_pauses();
  tn_collect_after(4 << 20);
  GC_set_start_callback(tn_pace_collections);
  tn_make_cell_kind();
  tn_is_starting_collector = 0;
}

/* Components share no symbol, yet only one at a time may start the collector. The lock of
   `stderr` is one that they all can name, and the C library frees it in a child process. */
#include <stdio.h>
#ifdef TN_POSIX
#define tn_lock_process() flockfile(stderr)
#define tn_unlock_process() funlockfile(stderr)
#else
#define tn_lock_process() ((void)0)
#define tn_unlock_process() ((void)0)
#endif

static void *tn_link_thread(void *unused) {
  tn_self->next = tn_threads;
  tn_threads = tn_self;
  return unused;
}

static void *tn_unlink_thread(void *unused) {
  struct tn_thread **link = &tn_threads;
  while (*link != NULL && *link != tn_self) link = &(*link)->next;
  if (*link != NULL) *link = tn_self->next;
  return unused;
}

/* The collector wants to be told this by a thread that it knows, so later ones do not repeat it. */
static int tn_allows_threads;

static void tn_enrol(void *unused) {
  (void)unused;
  if (!tn_allows_threads) {
    if (!GC_is_init_called()) tn_start_collector();
    GC_allow_register_threads();
    tn_register_arrays();
    tn_allows_threads = 1;
  }
  tn_register_thread();
  tn_roots = (struct tn_thread_roots *)GC_malloc_uncollectable(sizeof *tn_roots);
}

#include <stdlib.h>
static void tn_leave_collector(void) {
  struct tn_thread *self = tn_self;
  if (self == NULL) return;
  GC_call_with_alloc_lock(tn_unlink_thread, NULL);
  if (self->is_registered) {
    GC_free(tn_roots);
    if (GC_thread_is_registered()) {
      tn_restore_bottom();
      if (tn_registered_here) GC_unregister_my_thread();
    }
  }
  tn_roots = NULL;
  tn_self = NULL;
  tn_registered_here = 0;
  tn_free_spare_stack(self);
  free(self);
}

/* Why the collector cannot follow this thread to a foreign stack, if it cannot. */
static const char *tn_refuse_foreign_stack(void) {
#ifdef TN_SHOWS_STACKS
  if (tn_self->can_move_bottom) return NULL;
#endif
  return "the collector cannot scan this stack";
}

/* The collector may know the thread already, so the hooks come before any change of stack. */
static const char *tn_join_when_locked(void) {
  const char *refusal;
  if (tn_is_starting_collector) return TN_UNFINISHED;
#if TN_GC_VERSION >= 802
  tn_self->can_move_bottom = 1;
#else
  tn_self->can_move_bottom = !GC_is_init_called() || tn_is_own((size_t)GC_stackbottom - 1);
#endif
  refusal = tn_is_own(tn_here()) ? NULL : tn_refuse_foreign_stack();
  if (refusal != NULL) return refusal;
  tn_hook_collections();
  if (GC_is_init_called()) tn_hook_pauses();
  GC_call_with_alloc_lock(tn_link_thread, NULL);
  if (!tn_with_room(tn_enrol, NULL)) return "stack overflow";
  return tn_roots == NULL ? "out of memory" : NULL;
}

/* Gives the reason for a failure. */
#include <stdlib.h>
static const char *tn_join_collector(void) {
  struct GC_stack_base base;
  const char *failure;
  if (GC_get_stack_base(&base) != GC_SUCCESS) return "out of memory";
  tn_self = (struct tn_thread *)calloc(1, sizeof *tn_self);
  if (tn_self == NULL) return "out of memory";
  tn_self->stack_end = tn_stack_end;
  tn_self->stack_top = (size_t)base.mem_base;
  tn_self->bottom = tn_self->stack_top - sizeof(void *);
  tn_lock_process();
  failure = tn_join_when_locked();
  tn_unlock_process();
  if (failure != NULL) tn_leave_collector();
  return failure;
}
#endif
#endif
