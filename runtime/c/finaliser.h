/* Finalisers of a template's types. Such a value lives in a box, which stands for its lifetime. */

#if TN_ARENA
struct tn_finaliser {
  void (*run)(void *object, void *unused);
  void *object;
  struct tn_finaliser *older;
};
static struct tn_finaliser *tn_finalisers;

static void tn_finalise_later(void *object, void (*run)(void *, void *)) {
  struct tn_finaliser *finaliser = tn_new(struct tn_finaliser);
  finaliser->run = run;
  finaliser->object = object;
  tn_lock();
  finaliser->older = tn_finalisers;
  tn_finalisers = finaliser;
  tn_unlock();
}
#else
/* link: gc */
#include <gc.h>

/* LeakSanitizer does not read the collector's heap, so it would take what a box owns for lost. */
#ifdef TN_UNDER_ASAN
#include <sanitizer/lsan_interface.h>
static void tn_excuse_contents(void *box) {
  size_t count = GC_size(box) / sizeof(void *);
  while (count-- > 0) __lsan_ignore_object(((void **)box)[count]);
}
#else
#define tn_excuse_contents(box) ((void)0)
#endif

struct tn_finalisation {
  void *object;
  void (*run)(void *object, void *unused);
};

static void tn_register_finaliser(void *data) {
  const struct tn_finalisation *wish = (const struct tn_finalisation *)data;
  GC_register_finalizer_no_order(wish->object, wish->run, NULL, NULL, NULL);
}

static TN_THREAD size_t tn_recent_finalisers;

/* A small box may hold something scarce, such as a file, so boxes hasten the next collection. */
static void tn_finalise_later(void *object, void (*run)(void *, void *)) {
  struct tn_finalisation wish;
  wish.object = object;
  wish.run = run;
  tn_excuse_contents(object);
  tn_call_collector(tn_register_finaliser, &wish);
  if (++tn_recent_finalisers % 256 != 0) return;
  if (tn_recent_finalisers < GC_get_memory_use() / 32768) return;
  tn_recent_finalisers = 0;
  tn_collect();
}
#endif
