/* Hiding dead values from the collector, which would keep all of a stream for its head. */

#include <string.h>
#define tn_wipe(object) ((void)memset(object, 0, sizeof *(object)))

/* The compiler must believe that the object is read, and so keep no copy of it in a register. */
#ifdef TN_GNU
#define tn_clear(object) \
  do { \
    tn_wipe(object); \
    __asm__ __volatile__("" : : "r"(object) : "memory"); \
  } while (0)
#else
#define tn_clear(object) tn_wipe(object)
#endif

/* Frames that have returned leave values in the slots that the next ones do not set. */
static TN_NOINLINE void tn_clear_stack(void) {
  void *words[64];
  tn_clear(&words);
}

/* The shallowest frame that has been cleared below since the allocator last fetched memory. */
static TN_THREAD size_t tn_cleared_below;

/* A recursion cannot afford that at every call. It clears only if much may have been built. */
static TN_NOINLINE void tn_clear_stack_if_grown(void) {
  void *words[64];
  if ((size_t)words <= tn_cleared_below) return;
  tn_cleared_below = (size_t)words;
  tn_clear(&words);
}

/* Code saves registers to the stack only when its free list is empty. If batches were all alike,
   a loop would always run out at the same allocation, and the others' slots would go stale. */
static void *tn_stagger(void **batch) {
  return batch != NULL && *batch != NULL && (size_t)batch / 4096 % 3 == 0 ? *batch : batch;
}
