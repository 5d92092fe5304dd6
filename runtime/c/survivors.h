/* The reset of an arena whose component has state: it frees only what ML can no longer reach.

   The program has a tracer for each type, which spares an object's bytes and reaches for what it
   points to. Nothing moves, since C may hold pointers. A chunk with no survivor is freed, and the
   gaps in the others are used again. */

#if TN_SPARES
#include <stdlib.h>
#include <string.h>

typedef void (*tn_tracer)(const void *object);

/* A chunk, while a reset looks for its survivors. */
struct tn_region {
  char *start;
  size_t size;
  char *marks; /* 1 for every 8 bytes that survive; null while none does */
  int is_pinned;
};
static struct tn_region *tn_regions;
static size_t tn_region_count;

/* The objects that have been reached, and are yet to be traced. */
struct tn_visit {
  const void *object;
  tn_tracer trace;
};
static struct tn_visit *tn_visits;
static size_t tn_visit_count;
static size_t tn_visit_capacity;

/* Tracing has run out of memory, so this reset must free nothing. */
static int tn_lost_track;

/* What the latest tracing cost, in bytes gone over. */
static size_t tn_tracing_work;

static int tn_compare_regions(const void *one, const void *other) {
  size_t left = (size_t)((const struct tn_region *)one)->start;
  size_t right = (size_t)((const struct tn_region *)other)->start;
  return left < right ? -1 : left > right;
}

static int tn_list_regions(void) {
  struct tn_chunk *chunk;
  size_t count = 0;
  for (chunk = tn_chunks; chunk != NULL; chunk = chunk->older) count++;
  tn_regions = (struct tn_region *)calloc(count + 1, sizeof *tn_regions);
  if (tn_regions == NULL) return 0;
  for (count = 0, chunk = tn_chunks; chunk != NULL; chunk = chunk->older, count++) {
    tn_regions[count].start = (char *)(chunk + 1);
    tn_regions[count].size = chunk->size;
  }
  qsort(tn_regions, count, sizeof *tn_regions, tn_compare_regions);
  tn_region_count = count;
  tn_tracing_work = count * sizeof *tn_regions;
  return 1;
}

static void tn_forget_regions(void) {
  while (tn_region_count > 0) free(tn_regions[--tn_region_count].marks);
  free(tn_regions);
  free(tn_visits);
  tn_visits = NULL;
  tn_visit_count = tn_visit_capacity = 0;
  tn_lost_track = 0;
}

/* Null for what is not in the arena, such as a constant. */
static struct tn_region *tn_region_of(const void *address) {
  size_t low = 0, high = tn_region_count;
  while (low < high) {
    struct tn_region *middle = &tn_regions[(low + high) / 2];
    if ((size_t)address - (size_t)middle->start < middle->size) return middle;
    if ((size_t)address < (size_t)middle->start) {
      high = (low + high) / 2;
    } else {
      low = (low + high) / 2 + 1;
    }
  }
  return NULL;
}

/* Null for what is not in the arena, or if there is no memory for marks. */
static char *tn_mark_of(const void *address) {
  struct tn_region *region = tn_region_of(address);
  if (region == NULL) return NULL;
  if (region->marks == NULL && !tn_lost_track) region->marks = (char *)calloc(region->size / 8, 1);
  if (region->marks != NULL) return region->marks + ((const char *)address - region->start) / 8;
  tn_lost_track = 1;
  return NULL;
}

static void tn_spare(const void *object, size_t size) {
  char *mark = tn_mark_of(object);
  if (mark == NULL) return;
  memset(mark, 1, (size + 7) / 8);
  tn_tracing_work += size;
}

/* Many pointers may share a long string or number, which is to be marked only once. */
static void tn_spare_once(const void *object, size_t size) {
  const char *mark = tn_mark_of(object);
  if (mark != NULL && !*mark) tn_spare(object, size);
}

/* Spares the bytes that `tn_alloc_array` took. */
static void tn_spare_array(const void *items, size_t item_size) {
  size_t start = item_size % 16 == 0 ? 16 : 8, count;
  if (items == NULL) return;
  count = (size_t)tn_length(items);
  tn_spare_once((const char *)items - start,
                start + (count == 0 ? start : count * item_size + (item_size == 1)));
}

static void tn_spare_intinf(tn_intinf a) {
  const tn_bignum *big = (const tn_bignum *)a;
  if (tn_is_small(a) || big == NULL) return;
  tn_spare_once(big, offsetof(tn_bignum, limbs) + (size_t)big->count * sizeof(tn_limb));
}

/* A template's value may point to memory of any size, so all of such a chunk stays. */
static void tn_spare_foreign(const void *value, size_t size) {
  size_t offset;
  for (offset = 0; offset + sizeof value <= size; offset += sizeof value) {
    struct tn_region *region;
    const void *word;
    memcpy(&word, (const char *)value + offset, sizeof word);
    region = tn_region_of(word);
    if (region != NULL) region->is_pinned = 1;
  }
}

static int tn_grow_visits(void) {
  size_t capacity = 2 * tn_visit_capacity + 32;
  void *visits = realloc(tn_visits, capacity * sizeof *tn_visits);
  if (visits == NULL) {
    tn_lost_track = 1;
    return 0;
  }
  tn_visits = (struct tn_visit *)visits;
  tn_visit_capacity = capacity;
  return 1;
}

/* Has the object traced later, unless it has been reached before, which is the result 0. */
static int tn_reach(const void *object, tn_tracer trace) {
  char *mark = tn_mark_of(object);
  if (mark == NULL || *mark) return 0;
  *mark = 1;
  if (tn_visit_count < tn_visit_capacity || tn_grow_visits()) {
    tn_visits[tn_visit_count].object = object;
    tn_visits[tn_visit_count++].trace = trace;
  }
  return 1;
}

static void tn_find_survivors(void (*reach_globals)(void)) {
  tn_reach_loans();
  reach_globals();
  while (tn_visit_count > 0 && !tn_lost_track) {
    struct tn_visit visit = tn_visits[--tn_visit_count];
    visit.trace(visit.object);
  }
}

/* Takes the finalisers of the dead out of the list, and gives them in the same order. */
static struct tn_finaliser *tn_take_due_finalisers(void) {
  struct tn_finaliser *due = NULL, **end = &due, **link = &tn_finalisers;
  while (*link != tn_lasting_finalisers) {
    struct tn_finaliser *finaliser = *link;
    const char *mark = tn_mark_of(finaliser->object);
    if (mark == NULL || *mark) {
      tn_spare(finaliser, sizeof *finaliser);
      link = &finaliser->older;
    } else {
      *link = finaliser->older;
      *end = finaliser;
      end = &finaliser->older;
    }
  }
  *end = NULL;
  return due;
}

/* A gap ends on a multiple of 16 bytes, as a chunk does. */
static void tn_gather_gaps(const struct tn_region *region) {
  const char *end = region->marks + region->size / 8;
  const char *from, *to = region->marks;
  while ((from = (const char *)memchr(to, 0, (size_t)(end - to))) != NULL) {
    struct tn_chunk *gap = (struct tn_chunk *)(void *)(region->start + (from - region->marks) * 8);
    to = (const char *)memchr(from, 1, (size_t)(end - from));
    if (to == NULL) to = end;
    if (to - from < 4) continue;
    gap->size = (size_t)(to - from - (to - region->marks) % 2) * 8;
    gap->older = tn_gaps;
    tn_gaps = gap;
  }
}

static void tn_sweep(void) {
  struct tn_chunk **link = &tn_chunks;
  while (*link != tn_lasting_chunks) {
    struct tn_chunk *chunk = *link;
    const struct tn_region *region = tn_region_of(chunk + 1);
    if (region->is_pinned) {
      link = &chunk->older;
    } else if (region->marks != NULL && memchr(region->marks, 1, region->size / 8) != NULL) {
      tn_gather_gaps(region);
      link = &chunk->older;
    } else {
      *link = chunk->older;
      free(chunk);
    }
  }
}

static size_t tn_size_at_reset;
static struct tn_finaliser *tn_finalisers_at_reset;

/* A large state is traced only once as much has been allocated again, so that resets cost time in
   proportion to allocation. New finalisers are not kept waiting. */
static int tn_reset_can_wait(void) {
  return tn_tracing_work > 1 << 18 && tn_arena_size - tn_size_at_reset < tn_tracing_work &&
         tn_finalisers == tn_finalisers_at_reset;
}

static void tn_free_unreachable(void (*reach_globals)(void)) {
  struct tn_finaliser *due = NULL;
  if (tn_reset_can_wait() || !tn_list_regions()) return;
  tn_find_survivors(reach_globals);
  if (!tn_lost_track) due = tn_take_due_finalisers();
  tn_finalisers_at_reset = tn_finalisers;
  tn_size_at_reset = tn_arena_size;
  tn_gaps = NULL;
  tn_resets++;
  tn_notice_reset();
  for (; due != NULL; due = due->older) due->run(due->object, NULL);
  /* What a finaliser has allocated has no marks. */
  if (!tn_lost_track && tn_arena_size == tn_size_at_reset) tn_sweep();
  tn_forget_regions();
}
#endif
