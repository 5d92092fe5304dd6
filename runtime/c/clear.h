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

/* A dead value may also wait in a register that callees save. The frame pointer is not listed, as
   asking for the frame's address keeps the compiler from putting anything else there. */
#if defined TN_GNU && (defined __x86_64__ || defined __aarch64__)
#define tn_zero(name) \
  { \
    register size_t tn_register __asm__(#name) = 0; \
    __asm__ __volatile__("" : : "r"(tn_register)); \
  }
#ifdef __x86_64__
#define tn_clear_registers() tn_zero(rbx) tn_zero(r12) tn_zero(r13) tn_zero(r14) tn_zero(r15)
#else
#define tn_clear_registers() \
  tn_zero(x19) tn_zero(x20) tn_zero(x21) tn_zero(x22) tn_zero(x23) \
  tn_zero(x24) tn_zero(x25) tn_zero(x26) tn_zero(x27) tn_zero(x28)
#endif
#else
#define tn_clear_registers()
#endif

/* The shallowest frame that has been cleared below since the allocator last fetched memory. */
static TN_THREAD size_t tn_cleared_below;

/* A recursion cannot afford to clear at every call. It does so only if much may have been built. */
#ifdef TN_GNU
#define tn_clear_stack_if_grown() \
  do { \
    if (TN_UNLIKELY((size_t)__builtin_frame_address(0) > tn_cleared_below)) { \
      tn_cleared_below = (size_t)__builtin_frame_address(0); \
      tn_clear_stack(); \
      tn_clear_registers() \
    } \
  } while (0)
#else
static void tn_clear_stack_if_grown(void) {
  void *words[64];
  if ((size_t)words <= tn_cleared_below) return;
  tn_cleared_below = (size_t)words;
  tn_clear(&words);
}
#endif

/* How often the allocator has fetched memory. */
static TN_THREAD size_t tn_fetches;

/* A function that walks a stream runs in stages, each in a new frame. A struct that starts with
   these fields holds its live variables from one stage to the next. */
#define TN_STAGE_FIELDS size_t tn_stage, tn_began

#define tn_begin_stage(kept) ((kept)->tn_stage = 0, (kept)->tn_began = tn_fetches)

/* A later stage is old from the start, which tells a recursion that this call has allocated. */
#define tn_resume_stage(kept) \
  do { \
    tn_clear(kept); \
    (kept)->tn_began = tn_fetches - 1; \
  } while (0)

#define tn_stage_age(kept) (tn_fetches - (kept)->tn_began)

/* Room for a stage's frame, and for those of the functions that it calls. */
static TN_NOINLINE void tn_clear_stage(void) {
  void *words[256];
  tn_clear(&words);
}

#define tn_has_next_stage(kept) ((kept)->tn_stage != 0 && (tn_clear_stage(), 1))

/* Code saves registers to the stack only when its free list is empty. If batches were all alike,
   a loop would always run out at the same allocation, and the others' slots would go stale. */
static void *tn_stagger(void **batch) {
  return batch != NULL && *batch != NULL && (size_t)batch / 4096 % 3 == 0 ? *batch : batch;
}
