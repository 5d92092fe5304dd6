/* Allocation from Boehm's collector, through a free list for each small size. */

#if !TN_ARENA
/* link: gc */
#include <gc.h>

/* A pointer to the first element must keep an array alive, even without interior pointers. */
static void tn_register_arrays(void) {
  GC_register_displacement(8);
  GC_register_displacement(16);
}

/* Until the next collection, a small heap may grow by twice its live size, and a large one by two
   thirds. This is for the start of a collection, when the collector's lock is held. */
#include <stdlib.h>
static void tn_pace_collections(void) {
  if (getenv("GC_FREE_SPACE_DIVISOR") != NULL) return;
  GC_set_free_space_divisor(GC_get_heap_size() < 512 << 20 ? 1 : 3);
}

#if TN_COMPONENT
/* The collector adds a byte to an ordinary object, for a pointer just past its end, and so a list
   cell would take 32 bytes. One of this kind has no such byte. Zero if there is no such kind. */
static int tn_cell_kind;

/* There are only a few kinds to be had, so just the component that starts the collector takes one.
   The first object makes the collector set up its lists for the kind. */
#include <gc/gc_mark.h>
static void tn_make_cell_kind(void) {
  int kind = (int)GC_new_kind(GC_new_free_list(), GC_DS_LENGTH, 1, 1);
  if (!tn_is_incremental() && GC_generic_malloc(16, kind) != NULL) tn_cell_kind = kind;
}

#include <gc/gc_inline.h>
static void **tn_alloc_batch(size_t bytes) {
  void *batch = NULL;
  if (tn_cell_kind == 0) return (void **)GC_malloc_many((bytes + 7) / 8 * 8);
  GC_generic_malloc_many((bytes + 15) / 16 * 16, tn_cell_kind, &batch);
  return (void **)batch;
}

/* What a thread keeps where the collector can see it. */
struct tn_thread_roots {
  void *free_lists[17]; /* by size in words */
  void *results;        /* that the host may still be using */
  const void *pending, *error, *failure;
#if TN_LAZY
  struct tn_guard_stack guards;
#endif
};
static TN_THREAD struct tn_thread_roots *tn_roots;

#define tn_hold(root, object) (tn_roots->root = (object))

static void *tn_try_alloc(size_t bytes, int atomic) {
  void **batch;
  if (atomic) return GC_malloc_atomic(bytes);
  if (bytes > 128 || TN_STRESS > 0) return GC_malloc(bytes);
  batch = tn_alloc_batch(bytes);
#if TN_LAZY
  batch = (void **)tn_stagger(batch);
#endif
  if (batch != NULL) tn_roots->free_lists[(bytes + 7) / 8] = *batch;
  return batch;
}

TN_ALWAYS_INLINE void *tn_alloc(size_t bytes) {
  void **list, **object;
  if (bytes > 128) return tn_alloc_slowly(bytes, 0);
  list = &tn_roots->free_lists[(bytes + 7) / 8];
  object = (void **)*list;
  if (TN_UNLIKELY(object == NULL)) return tn_alloc_slowly(bytes, 0);
  *list = *object;
  *object = NULL;
  return object;
}

/* A list of atomic objects would not be traced, and only the host may hook into collections. */
#define tn_alloc_atomic(bytes) ((bytes) <= 24 ? tn_alloc(bytes) : tn_alloc_slowly(bytes, 1))
#else
/* By whether the objects are atomic, and by their size in units of 16 bytes. */
static void *tn_free_lists[2][17];

/* Batches suit neither of two modes that the collector's environment variables can turn on. */
#include <gc/gc_inline.h>
static void *tn_try_alloc(size_t bytes, int atomic) {
  size_t size = (bytes + 15) / 16;
  void *batch = NULL;
  if (size == 0 || size > 16 || TN_STRESS > 0 || GC_get_all_interior_pointers() ||
      tn_is_incremental()) {
    return atomic ? GC_malloc_atomic(bytes) : GC_malloc(bytes);
  }
  GC_generic_malloc_many(size * 16, atomic ? GC_I_PTRFREE : GC_I_NORMAL, &batch);
#if TN_LAZY
  batch = tn_stagger((void **)batch);
#endif
  if (batch != NULL) tn_free_lists[atomic][size] = GC_NEXT(batch);
  return batch;
}

TN_ALWAYS_INLINE void *tn_alloc_from_list(size_t bytes, int atomic) {
  size_t size = (bytes + 15) / 16;
  void *object = size > 16 ? NULL : tn_free_lists[atomic][size];
  if (TN_UNLIKELY(object == NULL)) return tn_alloc_slowly(bytes, atomic);
  tn_free_lists[atomic][size] = GC_NEXT(object);
  GC_NEXT(object) = NULL;
  return object;
}
#define tn_alloc(bytes) tn_alloc_from_list(bytes, 0)
#define tn_alloc_atomic(bytes) tn_alloc_from_list(bytes, 1)

/* The links between atomic objects are not traced, so no list may outlive a collection. */
#include <string.h>
static void tn_before_collection(void) {
  memset(tn_free_lists, 0, sizeof tn_free_lists);
  tn_pace_collections();
}

/* Each collection reads the libraries' variables, and the C library's hold none of our objects. */
#include <string.h>
static int tn_may_hold_objects(const char *library, void *start, size_t size) {
  (void)start;
  (void)size;
  return strstr(library, "/libc.so") == NULL && strstr(library, "/ld-linux") == NULL;
}

/* The collector takes two signals to pause threads. Its usual ones should end a program. */
#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS
#define GC_DONT_INCL_WINDOWS_H
#define _DEFAULT_SOURCE
#ifdef __linux__
#include <signal.h>
#define tn_choose_signals() \
  (GC_set_suspend_signal(SIGRTMIN + 6), GC_set_thr_restart_signal(SIGRTMIN + 5))
#else
#define tn_choose_signals() ((void)0)
#endif

#include <gc/gc_mark.h>
static void tn_start_memory(void *stack_base) {
  tn_set_stack_bottom((size_t)stack_base);
  tn_choose_signals();
  GC_set_all_interior_pointers(0);
  GC_set_warn_proc(GC_ignore_warn_proc);
  GC_register_has_static_roots_callback(tn_may_hold_objects);
  GC_INIT();
  tn_collect_after(1 << 19); /* little enough to stay in the processor's cache */
  tn_register_arrays();
  GC_set_start_callback(tn_before_collection);
}
#endif

/* Allocations so far, and how many there will have been at the next forced collection. A large
   heap takes long to collect, so it gets few. */
static TN_THREAD size_t tn_allocations;
static TN_THREAD size_t tn_next_stress;
static int tn_is_stressed(size_t first) {
  if (++tn_allocations < tn_next_stress) return 0;
  tn_next_stress = tn_allocations + 1 + tn_allocations / (GC_get_heap_size() < 8 << 20 ? first : 4);
  return 1;
}

/* The heap may have reached its limit before a collection was due. */
TN_ALWAYS_INLINE void *tn_alloc_or_collect(size_t bytes, int atomic) {
  void *object = TN_STRESS > 0 && tn_is_stressed(TN_STRESS) ? NULL : tn_try_alloc(bytes, atomic);
  if (object != NULL) return object;
  GC_gcollect();
  return tn_try_alloc(bytes, atomic);
}

#if TN_COMPONENT
/* Within a call, only the first use of the collector on a roomy stack needs precautions. */
#define tn_collector_is_at_hand() (tn_is_known && tn_collector_fits())

static void tn_call_collector(void (*run)(void *), void *data) {
  if (tn_collector_is_at_hand()) {
    run(data);
  } else if (!tn_use_collector(run, data)) {
    tn_fault("out of memory");
  }
  tn_is_known = 1;
}

struct tn_request {
  size_t bytes;
  int atomic;
  void *object;
};

static void tn_serve_request(void *data) {
  struct tn_request *request = (struct tn_request *)data;
  request->object = tn_alloc_or_collect(request->bytes, request->atomic);
}

/* Those precautions are dear, so a small atomic object then comes from a free list too. */
static void *tn_obtain(size_t bytes, int atomic) {
  struct tn_request request;
  if (tn_collector_is_at_hand()) return tn_alloc_or_collect(bytes, atomic);
  if (bytes <= 128 && tn_roots->free_lists[(bytes + 7) / 8] != NULL) {
    void **object = (void **)tn_roots->free_lists[(bytes + 7) / 8];
    tn_roots->free_lists[(bytes + 7) / 8] = *object;
    *object = NULL;
    return object;
  }
  request.bytes = bytes;
  request.atomic = atomic && bytes > 128;
  request.object = NULL;
  tn_call_collector(tn_serve_request, &request);
  return request.object;
}
#else
#define tn_call_collector(run, data) run(data)

#define tn_obtain tn_alloc_or_collect
#endif

/* The program may be about to read errno, which the collector and finalisers can change. */
#include <errno.h>
static TN_NOINLINE void *tn_alloc_slowly(size_t bytes, int atomic) {
#if TN_LAZY
  int cause = (tn_clear_stack(), errno);
#else
  int cause = errno;
#endif
  void *object = tn_obtain(bytes, atomic);
  if (object == NULL) tn_fault("out of memory");
#if TN_LAZY
  tn_clear_stack();
  tn_fetches++;
#endif
  tn_cleared_below = 0;
  errno = cause;
  return object;
}

static void tn_collect_and_finalise(void *unused) {
  (void)unused;
  GC_gcollect();
  GC_invoke_finalizers();
}

static void tn_collect(void) { tn_call_collector(tn_collect_and_finalise, NULL); }

/* Keeps an object alive up to this point. */
#define tn_keep(object) GC_reachable_here(object)

#include <stdio.h>
static void tn_print_statistics(void) {
  fprintf(stderr, "tenon: allocated=%lu collections=%lu heap=%lu\n",
          (unsigned long)GC_get_total_bytes(), (unsigned long)GC_get_gc_no() - 1,
          (unsigned long)GC_get_heap_size());
}
#endif
