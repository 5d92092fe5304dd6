/* Results that last until a handle is released, or for ever. Equal ones are kept once, so a host
   may ask for the same thing again and again. */

#include <stdlib.h>
#include <string.h>

struct tn_owned {
  const void *owner;
  /* The handle that the bytes are a copy of, or null. */
  const void *handle;
  /* In a note, the handle that has the bytes as its contents. */
  const void *noted;
  size_t size;
  size_t hash;
  /* The rest of its bucket, and the rest of what its owner has. */
  struct tn_owned *next, *sibling;
};
static struct tn_owned **tn_owned_buckets;
static size_t tn_owned_bucket_count;
static size_t tn_owned_count;

/* The bytes follow the entry, whose size keeps them aligned. An owner's first entry has none. */
#define tn_bytes_of(entry) ((char *)((entry) + 1))

static size_t tn_hash_owned(const void *owner, const void *bytes, size_t size) {
  size_t hash = (size_t)owner / 8;
  size_t i;
  for (i = 0; bytes != NULL && i < size; i++) hash = hash * 31 + ((const unsigned char *)bytes)[i];
  return hash;
}

static void tn_grow_owned(void) {
  size_t count = 2 * tn_owned_bucket_count + 61;
  struct tn_owned **buckets = (struct tn_owned **)calloc(count, sizeof *buckets);
  size_t i;
  if (buckets == NULL) return;
  for (i = 0; i < tn_owned_bucket_count; i++) {
    while (tn_owned_buckets[i] != NULL) {
      struct tn_owned *entry = tn_owned_buckets[i];
      tn_owned_buckets[i] = entry->next;
      entry->next = buckets[entry->hash % count];
      buckets[entry->hash % count] = entry;
    }
  }
  free(tn_owned_buckets);
  tn_owned_buckets = buckets;
  tn_owned_bucket_count = count;
}

/* The link to an entry, or the one that ends its bucket. Null bytes find the owner's first. */
static struct tn_owned **tn_find_owned(const void *owner, const void *bytes, size_t size) {
  size_t hash = tn_hash_owned(owner, bytes, size);
  struct tn_owned **link = &tn_owned_buckets[hash % tn_owned_bucket_count];
  for (; *link != NULL; link = &(*link)->next) {
    if ((*link)->owner != owner || (*link)->size != size || (*link)->hash != hash) continue;
    if (bytes == NULL || memcmp(tn_bytes_of(*link), bytes, size) == 0) break;
  }
  return link;
}

/* Finds or adds an entry, and puts a new one in the list after `first`. Null if memory is short. */
static struct tn_owned *tn_add_owned(const void *owner, const void *bytes, size_t size,
                                     struct tn_owned *first) {
  struct tn_owned **link = tn_find_owned(owner, bytes, size);
  if (*link != NULL) return *link;
  *link = (struct tn_owned *)calloc(1, sizeof **link + (bytes == NULL ? 0 : size + 1));
  if (*link == NULL) return NULL;
  (*link)->owner = owner;
  (*link)->size = size;
  (*link)->hash = tn_hash_owned(owner, bytes, size);
  tn_owned_count++;
  if (first == NULL) return *link;
  memcpy(tn_bytes_of(*link), bytes, size);
  (*link)->sibling = first->sibling;
  return first->sibling = *link;
}

static struct tn_owned *tn_own(const void *owner, const void *bytes, size_t size,
                               const void *handle) {
  struct tn_owned *entry = NULL;
  tn_lock();
  if (tn_owned_count >= tn_owned_bucket_count) tn_grow_owned();
  if (tn_owned_buckets != NULL) entry = tn_add_owned(owner, NULL, (size_t)-1, NULL);
  if (entry != NULL) entry = tn_add_owned(owner, bytes, size, entry);
  if (entry != NULL && entry->handle == NULL) entry->handle = handle;
  tn_unlock();
  return entry;
}

static const void *tn_owned_bytes(const void *owner, const void *bytes, size_t size) {
  struct tn_owned *entry = tn_own(owner, bytes, size, NULL);
  if (entry == NULL) tn_fault("out of memory");
  return tn_bytes_of(entry);
}

/* The first handle that was given out for these contents. */
static const void *tn_owned_handle(const void *owner, const void *handle, size_t size) {
  struct tn_owned *entry;
  tn_retain(handle);
  entry = tn_own(owner, handle, size, handle);
  if (entry == NULL || entry->handle != handle) tn_release(handle);
  if (entry == NULL) tn_fault("out of memory");
  return entry->handle;
}

/* What a handle owns is filed under its address, which two constant values could share. */
static const void *tn_new_owner(const void *contents, size_t size) {
  const void *handle = memcpy(tn_alloc(size), contents, size);
  tn_retain(handle);
  return handle;
}

/* What the notes of one type of handle are filed under. A reset hides the earlier ones. */
#if TN_ARENA
#define tn_notes_of(type) ((const void *)((size_t)tn_resets * 65536 + (type) + 1))
#else
#define tn_notes_of(type) ((const void *)((size_t)(type) + 1))
#endif

/* Lets the handle be found by its contents until it is released, if there is memory for that. */
static const void *tn_note_handle(size_t type, const void *handle, size_t size) {
  struct tn_owned *entry = NULL;
  tn_lock();
  if (tn_owned_count >= tn_owned_bucket_count) tn_grow_owned();
  if (tn_owned_buckets != NULL) entry = tn_add_owned(handle, NULL, (size_t)-1, NULL);
  if (entry != NULL) entry = tn_add_owned(tn_notes_of(type), handle, size, entry);
  if (entry != NULL && entry->noted == NULL) entry->noted = handle;
  tn_unlock();
  return handle;
}

/* The host's own handle for the same contents, if it has one. */
static const void *tn_noted_handle(size_t type, const void *handle, size_t size) {
  struct tn_owned *entry;
  tn_lock();
  entry = tn_owned_buckets == NULL ? NULL : *tn_find_owned(tn_notes_of(type), handle, size);
  if (entry != NULL) handle = entry->noted;
  tn_unlock();
  return handle;
}

/* Takes all that an owner has out of the table, and puts it before `rest`. */
static struct tn_owned *tn_take_owned(const void *owner, struct tn_owned *rest) {
  struct tn_owned *entry, *sibling, **link;
  tn_lock();
  entry = tn_owned_buckets == NULL ? NULL : *tn_find_owned(owner, NULL, (size_t)-1);
  for (; entry != NULL; entry = sibling) {
    link = &tn_owned_buckets[entry->hash % tn_owned_bucket_count];
    while (*link != entry) link = &(*link)->next;
    *link = entry->next;
    tn_owned_count--;
    sibling = entry->sibling;
    entry->sibling = rest;
    rest = entry;
  }
  tn_unlock();
  return rest;
}

/* Releases a handle, with all that it owns, and all that those handles own. */
static void tn_release_owner(const void *handle) {
  struct tn_owned *entry = handle == NULL ? NULL : tn_take_owned(handle, NULL);
  while (entry != NULL) {
    struct tn_owned *rest = entry->sibling;
    if (entry->handle != NULL) rest = tn_take_owned(entry->handle, rest);
    tn_release(entry->handle);
    free(entry);
    entry = rest;
  }
  tn_release(handle);
}
