/* Allocation without a collector: each thread fills a chunk, and chunks are freed in bulk. */

#if TN_ARENA
#include <stdlib.h>

struct tn_chunk {
  struct tn_chunk *older;
  size_t size;
};
static struct tn_chunk *tn_chunks;

static size_t tn_arena_size;

static TN_THREAD char *tn_arena_next;

static TN_THREAD size_t tn_arena_room;

#if TN_SPARES
/* What a reset has freed between survivors. The size of a gap includes its header. */
static struct tn_chunk *tn_gaps;

/* Gaps that are too narrow for a small object are passed over, until the next reset. */
static void *tn_alloc_in_gap(size_t bytes) {
  struct tn_chunk *gap;
  tn_lock();
  while (bytes <= 256 && tn_gaps != NULL && tn_gaps->size < bytes) tn_gaps = tn_gaps->older;
  gap = tn_gaps != NULL && tn_gaps->size >= bytes ? tn_gaps : NULL;
  if (gap != NULL) {
    tn_gaps = gap->older;
    tn_arena_size += gap->size;
  }
  tn_unlock();
  if (gap == NULL) return NULL;
  tn_arena_room = gap->size - bytes;
  tn_arena_next = (char *)gap;
  if (bytes % 16 == 0) return tn_arena_next + tn_arena_room;
  tn_arena_next += bytes;
  return gap;
}

/* While there are gaps to fill, an object that fits in none gets no more than it needs. */
static int tn_has_gaps(void) {
  int found;
  tn_lock();
  found = tn_gaps != NULL;
  tn_unlock();
  return found;
}
#endif

/* A large object has a chunk to itself, so that the room in the current one is not lost. */
#include <errno.h>
static TN_NOINLINE void *tn_alloc_slowly(size_t bytes) {
  int cause = errno;
  size_t size = bytes > 8192 || TN_STRESS > 0 ? bytes : 65536;
#if TN_SPARES
  struct tn_chunk *chunk;
  void *object = size > bytes ? tn_alloc_in_gap(bytes) : NULL;
  if (object != NULL) return object;
  if (tn_has_gaps()) size = bytes;
  chunk = (struct tn_chunk *)malloc(sizeof *chunk + size);
#else
  struct tn_chunk *chunk = (struct tn_chunk *)malloc(sizeof *chunk + size);
#endif
  if (chunk == NULL) tn_fault("out of memory");
  errno = cause;
  chunk->size = size;
  tn_lock();
  chunk->older = tn_chunks;
  tn_chunks = chunk;
  tn_arena_size += size;
  tn_unlock();
  if (size > bytes) {
    tn_arena_next = (char *)(chunk + 1) + bytes;
    tn_arena_room = size - bytes;
  }
  return chunk + 1;
}

/* What may need an alignment of 16 comes from the far end of the chunk, which always has it. */
TN_ALWAYS_INLINE void *tn_alloc(size_t bytes) {
  bytes = (bytes + 7) / 8 * 8;
  if (TN_UNLIKELY(bytes > tn_arena_room)) return tn_alloc_slowly(bytes);
  tn_arena_room -= bytes;
  if (bytes % 16 == 0) return tn_arena_next + tn_arena_room;
  tn_arena_next += bytes;
  return tn_arena_next - bytes;
}

#define tn_alloc_atomic(bytes) tn_alloc(bytes)

#define tn_start_memory(stack_base) TN_UNUSED(stack_base)

#define tn_collect() ((void)0)

#define tn_keep(object) TN_UNUSED(object)

#define tn_hold(root, object) TN_UNUSED(object)

#define tn_retain(object) TN_UNUSED(object)

#define tn_release(object) TN_UNUSED(object)

#include <stdio.h>
static void tn_print_statistics(void) {
  fprintf(stderr, "tenon: allocated=%lu collections=0 heap=%lu\n",
          (unsigned long)(tn_arena_size - tn_arena_room), (unsigned long)tn_arena_size);
}

/* What the top-level declarations made, which a reset leaves alone. */
static struct tn_chunk *tn_lasting_chunks;
static struct tn_finaliser *tn_lasting_finalisers;

/* Counts resets, so that each thread notices when its chunk has gone. */
static unsigned long tn_resets;
static TN_THREAD unsigned long tn_resets_seen;

TN_INLINE void tn_notice_reset(void) {
  if (tn_resets_seen == tn_resets) return;
  tn_resets_seen = tn_resets;
#if TN_LAZY
  memset(&tn_guards, 0, sizeof tn_guards);
#endif
  tn_arena_room = 0;
}

static void tn_seal_arena(void) {
  tn_lasting_chunks = tn_chunks;
  tn_lasting_finalisers = tn_finalisers;
  tn_arena_room = 0;
}

/* Does nothing inside a call, whose caller may still need its objects. */
#if TN_SPARES
static void tn_reset(void (*reach_globals)(void)) {
  if (tn_is_in_call()) return;
  tn_free_unreachable(reach_globals);
  tn_error = NULL;
}
#else
static void tn_reset(void) {
  if (tn_is_in_call()) return;
  for (; tn_finalisers != tn_lasting_finalisers; tn_finalisers = tn_finalisers->older) {
    tn_finalisers->run(tn_finalisers->object, NULL);
  }
  while (tn_chunks != tn_lasting_chunks) {
    struct tn_chunk *older = tn_chunks->older;
    free(tn_chunks);
    tn_chunks = older;
  }
  tn_error = NULL;
  tn_resets++;
}
#endif
#endif
