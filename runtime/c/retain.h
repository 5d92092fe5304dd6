/* Keeps objects alive for C, which may hold them where the collector does not look. */

#if !TN_ARENA
/* link: gc */
#include <gc.h>

/* A hash table with chains, all in the collector's heap. */
struct tn_retained {
  const void *object;
  size_t count;
  struct tn_retained *next;
};
static struct tn_retained **tn_buckets;
static size_t tn_bucket_count;
static size_t tn_retained_count;

/* The link that points to the object's entry, or else the one that ends its chain. */
static struct tn_retained **tn_find_retained(const void *object) {
  struct tn_retained **link = &tn_buckets[(size_t)object / 8 % tn_bucket_count];
  while (*link != NULL && (*link)->object != object) link = &(*link)->next;
  return link;
}

static void tn_move_retained(struct tn_retained **buckets, size_t count) {
  struct tn_retained **old_buckets = tn_buckets;
  size_t remaining = tn_bucket_count;
  if (buckets == NULL || count <= tn_bucket_count) return;
  tn_buckets = buckets;
  tn_bucket_count = count;
  while (remaining-- > 0) {
    while (old_buckets[remaining] != NULL) {
      struct tn_retained *entry = old_buckets[remaining];
      old_buckets[remaining] = entry->next;
      entry->next = NULL;
      *tn_find_retained(entry->object) = entry;
    }
  }
}

/* Allocation may run finalisers, which may release objects, so it is done without the lock. */
static void tn_grow_retained(void) {
  size_t count = 2 * tn_bucket_count + 61;
  struct tn_retained **buckets;
  tn_unlock();
  buckets = (struct tn_retained **)GC_malloc(count * sizeof *buckets);
  tn_lock();
  tn_move_retained(buckets, count);
}

/* With no room for an entry, the one safe course is to keep everything. */
static void tn_add_retained(void *object) {
  struct tn_retained *entry = (struct tn_retained *)GC_malloc(sizeof *entry), **link = NULL;
  tn_lock();
  if (tn_retained_count >= tn_bucket_count) tn_grow_retained();
  if (entry != NULL && tn_buckets != NULL) {
    link = tn_find_retained(object);
    if (*link == NULL) {
      entry->object = object;
      *link = entry;
      tn_retained_count++;
    }
    (*link)->count++;
  }
  tn_unlock();
  if (link == NULL) GC_disable();
}

static void tn_retain(const void *object) {
  if (object == NULL) return;
#if TN_COMPONENT
  if (!tn_attach_thread() || !tn_use_collector(tn_add_retained, (void *)object)) GC_disable();
#else
  tn_add_retained((void *)object);
#endif
}

static void tn_release(const void *object) {
  struct tn_retained **link;
  if (object == NULL) return;
#if TN_COMPONENT
  if (!tn_attach_thread()) return;
#endif
  tn_lock();
  link = tn_buckets == NULL ? NULL : tn_find_retained(object);
  if (link != NULL && *link != NULL && --(*link)->count == 0) {
    *link = (*link)->next;
    tn_retained_count--;
  }
  tn_unlock();
}
#endif
