/* Finds the ML call that is waiting for the present one, among frames that may be long dead.

   Each function is given the likeliest frame, and a position from which to look up the stack. */

#if TN_COMPONENT
#define _GNU_SOURCE

typedef struct tn_frame *(*tn_caller_finder)(struct tn_frame *likely, size_t position);

static struct tn_frame *tn_frame_within(size_t reach, struct tn_frame *frame, size_t position) {
  struct tn_frame copy;
  if (frame == NULL || !tn_peek_frame(&copy, frame)) return NULL;
  return copy.position > position && copy.position - position < reach ? frame : NULL;
}

/* A frame that lies further away on a foreign stack is taken to be another coroutine's. */
#define TN_NEAR 16384

/* This is fooled by a dead frame that nothing has overwritten yet. */
TN_COLD struct tn_frame *tn_guess_caller(struct tn_frame *likely, size_t position) {
  size_t reach = tn_is_own(position) ? tn_stack_end + tn_stack_size - position : TN_NEAR;
  return tn_frame_within(reach, likely, position);
}

/* The compiler's unwinder knows the chain of calls, as far as the code has tables for it. Under
   AddressSanitizer a frame may not even be on the stack. */
#if defined TN_GNU && defined __linux__ && !defined __arm__ && !defined TN_UNDER_ASAN
#include <unwind.h>
struct tn_search {
  struct tn_frame *likely, *found;
  size_t start, reached;
};

/* Looks in one activation, which lies from `search->reached` up to where its caller's starts. The
   likely frame is the only one to try, unless coroutines have taken turns. */
static _Unwind_Reason_Code tn_search_activation(struct _Unwind_Context *caller, void *data) {
  struct tn_search *search = (struct tn_search *)data;
  size_t low = search->reached, high = (size_t)_Unwind_GetCFA(caller), at;
  int tries_all = tn_switches_stacks || (size_t)search->likely < search->start;
  search->reached = high;
  if (low <= search->start || high - low > 65536) return _URC_NO_REASON;
  for (at = low; at + sizeof(struct tn_frame) <= high; at += sizeof at) {
    struct tn_frame *frame = (struct tn_frame *)at;
    if (!tries_all && frame != search->likely) continue;
    if (frame->seal == tn_seal_of(frame, frame->position) &&
        frame->returns_to == (size_t)_Unwind_GetIP(caller)) {
      search->found = frame;
      return _URC_END_OF_STACK;
    }
  }
  return _URC_NO_REASON;
}

TN_COLD struct tn_frame *tn_find_caller(struct tn_frame *likely, size_t position) {
  struct tn_search search = TN_ZEROES;
  if (likely == NULL && !tn_switches_stacks) return NULL;
  search.likely = likely;
  search.start = position;
  _Unwind_Backtrace(tn_search_activation, &search);
  if (search.found != NULL) return search.found;
  if (search.reached <= position) return tn_guess_caller(likely, position);
  return tn_frame_within(TN_NEAR, likely, search.reached);
}
#else
#define tn_find_caller tn_guess_caller
#endif

/* One of those two. A program that never calls its host does without the unwinder. */
static tn_caller_finder tn_caller_of;

#if TN_LAZY
#if TN_ARENA
#define tn_has_guards() (tn_guards.used > 0)
#else
#define tn_has_guards() (tn_roots != NULL && tn_guards.used > 0)
#endif

/* Puts back the suspensions of the calls that the host has jumped out of: those below `live`, the
   innermost that is still waiting. A call on another coroutine's stack may yet go on. */
TN_COLD void tn_restore_abandoned(const struct tn_frame *live, size_t position) {
  while (tn_has_guards()) {
    const struct tn_frame *call = (const struct tn_frame *)tn_guard_ending_at(tn_guards.used)->call;
    struct tn_frame copy;
    if (call == live) return;
    if (call != tn_innermost && tn_peek_frame(&copy, call)) {
      int is_on_this_stack = tn_is_own(position) ? tn_is_own(copy.position)
                                                 : copy.position - position + TN_NEAR < 2 * TN_NEAR;
      if (!is_on_this_stack || (live != NULL && copy.position > live->position)) return;
    }
    tn_restore_cells(call);
  }
}
#endif

/* Whether ML code is waiting for the function that asks. */
TN_COLD int tn_is_in_call(void) {
  if (tn_innermost == NULL) return 0;
  if (tn_caller_of(tn_innermost, tn_here()) != NULL) return 1;
#if TN_LAZY
  tn_restore_abandoned(NULL, tn_here());
#endif
  return 0;
}
#endif
