/* Lets collections happen while threads are on foreign stacks.

   The collector scans from where a thread is to the bottom of that thread's own stack, and would
   run into unmapped memory. So when it pauses such a thread, the bottom is moved to that very
   place, and the stacks are scanned from here. Every component does so, to one effect. */

#if TN_COMPONENT
#if !TN_ARENA
#define _GNU_SOURCE
#include <gc.h>

static void *tn_put_bottom_back(void *unused) {
  tn_self->has_moved_bottom = 0;
  tn_set_stack_bottom(tn_self->bottom);
  return unused;
}

static void tn_restore_bottom(void) {
  if (tn_self->has_moved_bottom) GC_call_with_alloc_lock(tn_put_bottom_back, NULL);
}

#ifdef TN_SHOWS_STACKS
#include <gc/gc_mark.h>
#include <signal.h>
#include <sys/mman.h>
#include <unistd.h>

/* How much of a running coroutine's stack is scanned, since nothing says where it starts. */
#define TN_FOREIGN_SPAN (256 << 10)

#define tn_scan(low, high) GC_push_all_eager((char *)(low), (char *)(high))

/* Stops at the first page that cannot be read. */
static void tn_scan_foreign(size_t low, size_t high) {
  size_t words[4096 / sizeof(size_t)];
  for (low -= low % sizeof *words; low < high; low += 4096 - low % 4096) {
    size_t size = 4096 - low % 4096;
    if (!tn_peek(words, low, size)) return;
    tn_scan(words, words + size / sizeof *words);
  }
}

/* How far down a thread's own stack has been used. Its top counts even if it is swapped out, and
   2 MiB that nothing has touched end the search. */
static size_t tn_deepest_use(const struct tn_thread *thread) {
  size_t page = (size_t)sysconf(_SC_PAGESIZE);
  size_t deepest = thread->stack_top / page * page, at;
  for (at = deepest - page; at >= thread->stack_end && deepest - at < 2 << 20; at -= page) {
    unsigned char state;
    if (mincore((void *)at, page, &state) != 0) break;
    if (state % 2 != 0 || thread->stack_top - at < TN_FOREIGN_SPAN) deepest = at;
  }
  return deepest;
}

/* Scans what the collector does not. */
static void tn_scan_thread(const struct tn_thread *thread) {
  size_t places[2], i;
  int scans_all = thread->hides_frames;
  places[0] = thread->paused_at;
  places[1] = thread->left_at;
  for (i = 0; i < 2 && places[i] != 0; i++) {
    if (places[i] >= thread->spare && places[i] < thread->spare_top) {
      tn_scan(places[i], thread->spare_top);
    } else if (places[i] < thread->stack_end || places[i] >= thread->stack_top) {
      tn_scan_foreign(places[i], places[i] + TN_FOREIGN_SPAN);
      scans_all = 1;
    } else if (i > 0) {
      tn_scan(places[i], thread->stack_top);
    }
  }
  if (scans_all) tn_scan(tn_deepest_use(thread), thread->stack_top);
}

/* A call whose frame has gone was abandoned. The function that holds a frame has more above it. */
static void tn_scan_call(struct tn_foreign_call *record) {
  struct tn_frame copy;
  if (tn_peek_frame(&copy, (const struct tn_frame *)record->frame) && copy.record == record) {
    tn_scan(&record->registers, &record->registers + 1);
    tn_scan_foreign(record->deepest, (size_t)record->frame + 4096);
  } else {
    tn_drop_record(record);
  }
}

/* Runs on each thread as a collection starts, while the collecting one holds the lock. A stack
   that the host has carved out of the thread's own may have live frames below it. */
static void tn_note_position(size_t here) {
  struct tn_thread *self = tn_self;
  self->paused_at = here;
  self->paused_in = GC_get_gc_no();
  self->hides_frames = tn_switches_stacks || (tn_innermost != NULL && (size_t)tn_innermost < here);
  if (!self->can_move_bottom) return;
  if (!tn_is_own(here)) {
    self->has_moved_bottom = 1;
    tn_set_stack_bottom(here);
  } else if (self->has_moved_bottom) {
    tn_put_bottom_back(NULL);
  }
}

/* An old collector has one bottom that can move, and other components tell by it whose that is. A
   newer one needs its lock for this, so there the bottom stays until the next pause. */
static void tn_end_pause(void) {
  if (TN_GC_VERSION < 802 && tn_self != NULL && tn_self->has_moved_bottom) tn_put_bottom_back(NULL);
}

static GC_push_other_roots_proc tn_push_others;

#include <errno.h>
static void tn_push_roots(void) {
  const struct tn_thread *thread;
  struct tn_foreign_call *record;
  int cause = errno;
  if (tn_self != NULL && tn_self->is_registered) tn_note_position(tn_here());
  if (tn_push_others != NULL) tn_push_others();
  tn_end_pause();
  for (thread = tn_threads; thread != NULL; thread = thread->next) {
    if (thread->paused_in == GC_get_gc_no()) tn_scan_thread(thread);
  }
  for (record = tn_foreign_calls; record != NULL; record = record->next) {
    if (record->frame != NULL) tn_scan_call(record);
  }
  errno = cause;
}

static int tn_has_collection_hook;
static void *tn_set_collection_hook(void *unused) {
  if (tn_has_collection_hook) return unused;
  tn_has_collection_hook = 1;
  tn_push_others = GC_get_push_other_roots();
  GC_set_push_other_roots(tn_push_roots);
  return unused;
}
#define tn_hook_collections() ((void)GC_call_with_alloc_lock(tn_set_collection_hook, NULL))

/* The collector's handler for the signal by which it pauses a thread. */
static struct sigaction tn_pause;

static void tn_on_pause(int number, siginfo_t *information, void *context) {
  if (tn_self != NULL) tn_note_position(tn_here());
  if ((tn_pause.sa_flags & SA_SIGINFO) != 0) {
    tn_pause.sa_sigaction(number, information, context);
  } else {
    tn_pause.sa_handler(number);
  }
  tn_end_pause();
}

static int tn_has_pause_hook;
static void tn_hook_pauses(void) {
  struct sigaction action;
  if (tn_has_pause_hook) return;
  tn_has_pause_hook = 1;
  if (sigaction(GC_get_suspend_signal(), NULL, &tn_pause) != 0) return;
  if (tn_pause.sa_handler == SIG_DFL || tn_pause.sa_handler == SIG_IGN) return;
  action = tn_pause;
  action.sa_sigaction = tn_on_pause;
  action.sa_flags |= SA_SIGINFO;
  sigaction(GC_get_suspend_signal(), &action, NULL);
}
#else
#define tn_hook_collections() ((void)0)
#define tn_hook_pauses() ((void)0)
#endif
#endif
#endif
