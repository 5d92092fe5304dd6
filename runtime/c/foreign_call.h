/* Records of the calls on foreign stacks, whose frames the collector would never find.

   The host may free a suspended coroutine's stack, so a record is kept elsewhere. */

#if TN_COMPONENT
#if TN_ARENA
struct tn_foreign_call;
#define tn_record_call(frame) NULL
#define tn_record_depth(frame, position) ((void)0)
#define tn_record_registers() ((void)0)
#define tn_forget_call(frame) ((void)0)
#else
#include <gc.h>
#include <setjmp.h>

/* The lists are guarded by the collector's lock. A record is used again but never freed, since a
   collection may find it dead while a paused thread holds the lock of `malloc`. */
struct tn_foreign_call {
  struct tn_foreign_call *next, *next_unused;
  const void *frame; /* null while it is unused */
  size_t deepest;    /* ML's frames lie above this position, unless they are running */
  union {
    size_t words[32];
    jmp_buf buffer;
  } registers;
};
static struct tn_foreign_call *tn_foreign_calls;
static struct tn_foreign_call *tn_unused_calls;

static void tn_drop_record(struct tn_foreign_call *record) {
  record->frame = NULL;
  record->next_unused = tn_unused_calls;
  tn_unused_calls = record;
}

#include <stdlib.h>
#include <string.h>
static void *tn_take_record(void *data) {
  struct tn_frame *frame = (struct tn_frame *)data;
  struct tn_foreign_call *record = tn_unused_calls;
  if (record == NULL) return NULL;
  tn_unused_calls = record->next_unused;
  memset(&record->registers, 0, sizeof record->registers);
  record->frame = frame;
  record->deepest = (size_t)frame;
  return frame->record = record;
}

static void *tn_add_record(void *data) {
  struct tn_foreign_call *record = (struct tn_foreign_call *)data;
  record->next = tn_foreign_calls;
  tn_foreign_calls = record;
  tn_drop_record(record);
  return NULL;
}

/* Gives the reason for a failure. */
#include <stdlib.h>
static const char *tn_record_call(struct tn_frame *frame) {
  const char *refusal = tn_refuse_foreign_stack();
  while (refusal == NULL && GC_call_with_alloc_lock(tn_take_record, frame) == NULL) {
    void *record = malloc(sizeof(struct tn_foreign_call));
    if (record == NULL) return "out of memory";
    GC_call_with_alloc_lock(tn_add_record, record);
  }
  return refusal;
}

static void *tn_give_back_record(void *data) {
  const struct tn_frame *frame = (const struct tn_frame *)data;
  if (frame->record->frame == frame) tn_drop_record(frame->record);
  return NULL;
}

#define tn_forget_call(frame) ((void)GC_call_with_alloc_lock(tn_give_back_record, frame))

static void tn_record_depth(struct tn_frame *frame, size_t position) {
  if (position < frame->record->deepest) frame->record->deepest = position;
}

/* If the primitive yields, the host saves ML's registers in a place of its own. glibc's `setjmp`
   scrambles one of them, so where it can the compiler pushes them all, and they are copied. */
#ifdef TN_GNU
__attribute__((no_sanitize_address)) TN_COLD void tn_copy_registers(void) {
  const volatile size_t *pushed = (const volatile size_t *)__builtin_frame_address(0);
  size_t i;
  for (i = 0; i < 32; i++) tn_innermost->record->registers.words[i] = pushed[i];
}
#endif
TN_COLD void tn_record_registers(void) {
#ifdef TN_GNU
  __builtin_unwind_init();
  tn_copy_registers();
#else
  (void)setjmp(tn_innermost->record->registers.buffer);
#endif
  tn_record_depth(tn_innermost, tn_here());
}
#endif
#endif
