/* Memory for the values that a primitive converts. */

#include <string.h>

/* Zeroed room for so many elements, and a NUL after them. */
static void *tn_new_room(tn_int count, size_t item_size) {
  size_t size = (size_t)count * item_size + 1;
  if ((tn_word64)count > (size_t)-1 / 2 / item_size) tn_fault("out of memory");
  return memset(item_size == 1 ? tn_alloc_atomic(size) : tn_alloc(size), 0, size);
}

/* A null pointer and a negative count are left for whoever reads the elements to refuse. */
static const void *tn_copy_block(const void *items, tn_int count, size_t item_size) {
  if (items == NULL || count < 0) return items;
  return memcpy(tn_new_room(count, item_size), items, (size_t)count * item_size);
}

#define tn_length_of_text(text) ((text) == NULL ? 0 : tn_count_from(strlen(text)))

#define tn_length_with_null(items) ((items) == NULL ? 0 : tn_count_to_null(items) + 1)
