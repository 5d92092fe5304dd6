/* Puts back the suspensions that were running when a call into a component was cut short.

   Each thread has a stack of guards, one for each suspension that it is computing. That stack is in
   the heap, so it can still be read when the frames of those computations have gone. */

#if TN_COMPONENT
#include <string.h>

/* A copy of the cell's contents lies just before this. */
struct tn_guard {
  void *cell;
  size_t size;
  const void *call;
};

struct tn_guard_stack {
  char *bytes;
  size_t used, capacity;
};

#if TN_ARENA
static TN_THREAD struct tn_guard_stack tn_guards;
#else
#define tn_guards (tn_roots->guards)
#endif

#define tn_guard_length(size) (((size) + 7) / 8 * 8 + sizeof(struct tn_guard))

#define tn_guard_ending_at(offset) ((struct tn_guard *)(void *)(tn_guards.bytes + (offset)) - 1)

TN_ALWAYS_INLINE void tn_write_guard(void *cell, size_t size) {
  size_t length = tn_guard_length(size);
  struct tn_guard *guard = tn_guard_ending_at(tn_guards.used += length);
  guard->cell = cell;
  guard->size = size;
  guard->call = tn_innermost;
  memcpy((char *)(guard + 1) - length, cell, size);
}

/* Allocation may run finalisers that call ML, and so make the stack larger meanwhile. */
static void tn_grow_guards(size_t length) {
  size_t capacity = 2 * tn_guards.capacity + length + 1024;
  char *bytes = (char *)tn_alloc(capacity);
  if (capacity < tn_guards.capacity + length) return;
  if (tn_guards.used > 0) {
    memcpy(bytes, tn_guards.bytes, tn_guards.used);
    memset(tn_guards.bytes, 0, tn_guards.used);
  }
  tn_guards.bytes = bytes;
  tn_guards.capacity = capacity;
}

/* This does the writing too. Otherwise the caller would hold the cell's fields across the call, in
   registers where the collector finds them long after. */
TN_COLD void tn_push_guard_slowly(void *cell, size_t size) {
  tn_grow_guards(tn_guard_length(size));
  tn_write_guard(cell, size);
}

TN_ALWAYS_INLINE void tn_push_guard(void *cell, size_t size) {
  if (TN_UNLIKELY(tn_guards.capacity - tn_guards.used < tn_guard_length(size))) {
    tn_push_guard_slowly(cell, size);
  } else {
    tn_write_guard(cell, size);
  }
}
#define tn_guard_cell(cell) tn_push_guard(cell, sizeof *(cell))

/* What is left over is wiped, or the collector would keep a stream for its head. */
TN_COLD void tn_remove_guard(size_t end) {
  size_t length = tn_guard_length(tn_guard_ending_at(end)->size);
  memmove(tn_guards.bytes + end - length, tn_guards.bytes + end, tn_guards.used - end);
  tn_guards.used -= length;
  memset(tn_guards.bytes + tn_guards.used, 0, length);
}

/* Calls from several coroutines may end in any order. */
TN_COLD void tn_remove_buried_guard(const void *cell) {
  size_t end = tn_guards.used;
  while (end > 0 && tn_guard_ending_at(end)->cell != cell) {
    end -= tn_guard_length(tn_guard_ending_at(end)->size);
  }
  if (end > 0) tn_remove_guard(end);
}

TN_ALWAYS_INLINE void tn_pop_guard(const void *cell, size_t size) {
  if (TN_UNLIKELY(tn_guards.used == 0 || tn_guard_ending_at(tn_guards.used)->cell != cell)) {
    tn_remove_buried_guard(cell);
  } else {
    tn_guards.used -= tn_guard_length(size);
    memset(tn_guards.bytes + tn_guards.used, 0, tn_guard_length(size));
  }
}
#define tn_unguard_cell(cell) tn_pop_guard(cell, sizeof *(cell))

/* Puts back the cells that one call has left guarded, or that any has if `call` is null. It is what
   `tn_innermost` was during that call, and is only compared. */
TN_COLD void tn_restore_cells(const void *call) {
  size_t end = tn_guards.used;
  while (end > 0) {
    const struct tn_guard *guard = tn_guard_ending_at(end);
    size_t start = end - tn_guard_length(guard->size);
    if (call == NULL || guard->call == call) {
      memcpy(guard->cell, tn_guards.bytes + start, guard->size);
      tn_remove_guard(end);
    }
    end = start;
  }
  if (tn_guards.used == 0) memset(&tn_guards, 0, sizeof tn_guards);
}
#endif
