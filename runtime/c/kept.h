/* The end of a closure or a handle that a primitive gave to C. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* The hole `f.release`. */
static void tn_release_data(void *data) {
#if TN_SPARES
  tn_end_lending(data);
#else
  tn_release(data);
#endif
}

/* What a parameter marked `per` has given to C, until a later call with the same key. */
struct tn_kept {
  const void *data;
  /* Names the parameter, and then has the bytes of each key. */
  char *key;
  size_t key_size;
  /* When its call began, and once that has ended, when it did. */
  tn_word64 time;
  struct tn_kept *next;
};
static struct tn_kept **tn_kept_buckets;
static size_t tn_kept_bucket_count;
static size_t tn_kept_count;
static tn_word64 tn_kept_clock;

static struct tn_kept **tn_kept_bucket(const struct tn_kept *kept) {
  size_t hash = 0, i;
  for (i = 0; i < kept->key_size; i++) hash = hash * 31 + (unsigned char)kept->key[i];
  return &tn_kept_buckets[hash % tn_kept_bucket_count];
}

static void tn_link_kept(struct tn_kept *kept) {
  struct tn_kept **bucket = tn_kept_bucket(kept);
  kept->next = *bucket;
  *bucket = kept;
}

static void tn_grow_kept(void) {
  struct tn_kept **old = tn_kept_buckets, *kept;
  size_t remaining = tn_kept_bucket_count, count = 2 * remaining + 61;
  struct tn_kept **buckets = (struct tn_kept **)calloc(count, sizeof *buckets);
  if (buckets == NULL) return;
  tn_kept_buckets = buckets;
  tn_kept_bucket_count = count;
  while (remaining-- > 0) {
    while ((kept = old[remaining]) != NULL) {
      old[remaining] = kept->next;
      tn_link_kept(kept);
    }
  }
  free(old);
}

static void tn_extend_key(struct tn_kept *kept, const void *bytes, size_t size) {
  char *key = (char *)realloc(kept->key, kept->key_size + size);
  if (key == NULL) tn_fault("out of memory");
  memcpy(key + kept->key_size, bytes, size);
  kept->key = key;
  kept->key_size += size;
}

#define tn_add_key(kept, variable) tn_extend_key(kept, &(variable), sizeof(variable))

static void tn_add_text_key(struct tn_kept *kept, const char *text) {
  tn_extend_key(kept, text == NULL ? "-" : "+", 1);
  if (text != NULL) tn_extend_key(kept, text, strlen(text) + 1);
}

static struct tn_kept *tn_begin_keeping(const void *data, const char *parameter) {
  struct tn_kept *kept = (struct tn_kept *)calloc(1, sizeof *kept);
  if (kept == NULL) tn_fault("out of memory");
  kept->data = data;
  tn_add_text_key(kept, parameter);
  tn_lock();
  kept->time = tn_kept_clock;
  tn_unlock();
  return kept;
}

/* Only the calls that had ended when this one began are surely replaced: one that is nested in it,
   or that runs on another thread, may have been the last to store its data. */
static struct tn_kept *tn_take_replaced(const struct tn_kept *kept) {
  struct tn_kept *taken = NULL, *other, **link;
  if (tn_kept_buckets == NULL) return NULL;
  for (link = tn_kept_bucket(kept); (other = *link) != NULL;) {
    if (other->time <= kept->time && other->key_size == kept->key_size &&
        memcmp(other->key, kept->key, kept->key_size) == 0) {
      *link = other->next;
      other->next = taken;
      taken = other;
      tn_kept_count--;
    } else {
      link = &other->next;
    }
  }
  return taken;
}

static void tn_replace_kept(const struct tn_kept *kept) {
  struct tn_kept *replaced, *next;
  int cause = errno;
  tn_lock();
  replaced = tn_take_replaced(kept);
  tn_unlock();
  for (; replaced != NULL; replaced = next) {
    next = replaced->next;
    tn_release_data((void *)replaced->data);
    free(replaced->key);
    free(replaced);
  }
  errno = cause;
}

/* With no room for the table, the data is kept for ever. */
static void tn_end_keeping(struct tn_kept *kept) {
  tn_lock();
  kept->time = ++tn_kept_clock;
  if (tn_kept_count++ >= tn_kept_bucket_count) tn_grow_kept();
  if (tn_kept_buckets != NULL) tn_link_kept(kept);
  tn_unlock();
}
