/* Arrays, vectors and strings: a pointer to the first element, with the length just before it. */

#include <string.h>

#define tn_length(items) ((tn_int)((const tn_int64 *)(const void *)(items))[-1])

#define tn_in_bounds(index, count) ((tn_word)(index) < (tn_word)(count))

/* Elements start 16 bytes in if they may need that alignment. There is room after them for a
   string's NUL, and for an empty array's pointer to stay inside its object. */
TN_INLINE void *tn_alloc_array(tn_int count, size_t item_size, int atomic) {
  size_t start = item_size % 16 == 0 ? 16 : 8;
  size_t bytes = start + (count == 0 ? start : (size_t)count * item_size + (item_size == 1));
  char *items;
#if TN_COMPONENT
  bytes += item_size > 1 && count > 0; /* a host may keep only a pointer just past the end */
#endif
  if (TN_UNLIKELY((tn_word64)count > (size_t)-1 / 2 / item_size)) tn_fault("out of memory");
  items = (char *)(atomic ? tn_alloc_atomic(bytes) : tn_alloc(bytes)) + start;
  ((tn_int64 *)(void *)items)[-1] = count;
  if (item_size == 1) items[count] = '\0';
  return items;
}

#define tn_new_array(type, count) ((type *)tn_alloc_array(count, sizeof(type), 0))

#define tn_new_atomic_array(type, count) ((type *)tn_alloc_array(count, sizeof(type), 1))

#define tn_copy(source, start, target, offset, count) \
  memmove((target) + (offset), (source) + (start), (size_t)(count) * sizeof *(target))

/* C may count more elements than an `int` of 32 bits can. */
TN_INLINE tn_int tn_count_from(size_t count) {
  tn_int narrow = (tn_int)count;
  if (TN_UNLIKELY(narrow < 0 || (size_t)narrow != count)) tn_fault("out of memory");
  return narrow;
}

/* A new array that holds the host's elements. */
TN_INLINE void *tn_copy_array(const void *items, size_t count, size_t item_size) {
  void *copy = tn_alloc_array(tn_count_from(count), item_size, 1);
  return count == 0 ? copy : memcpy(copy, items, count * item_size);
}

#define tn_array_from(type, items, count) ((type *)tn_copy_array(items, count, sizeof(type)))

/* ML's truth values are 0 and 1, whatever the host's are. */
static int *tn_truths_from(const int *items, size_t count) {
  int *copy = tn_array_from(int, items, count);
  while (count-- > 0) copy[count] = copy[count] != 0;
  return copy;
}

/* Gives the host what ML wrote to its copy of an array. */
#define tn_copy_back(copy, items, count) \
  ((count) == 0 ? (void)0 : (void)memcpy(items, copy, (size_t)(count) * sizeof *(copy)))

/* Defines a string constant, to be used as `name.text`. */
#define TN_STRING(name, literal) \
  static struct { tn_int64 length; char text[sizeof literal]; } name = {sizeof literal - 1, literal}

TN_INLINE tn_string tn_new_string(tn_int length) {
  return tn_new_atomic_array(char, length);
}

static tn_string tn_string_from(const void *bytes, tn_int length) {
  return tn_array_from(char, bytes, bytes == NULL || length < 0 ? 0 : (size_t)length);
}

/* A null pointer gives the empty string. */
static tn_string tn_string_from_c(const void *text) {
  return tn_array_from(char, text, text == NULL ? 0 : strlen((const char *)text));
}

/* A negative length stands for one that was not set. */
static tn_string tn_string_up_to(const void *text, tn_int length) {
  return length < 0 ? tn_string_from_c(text) : tn_string_from(text, length);
}

static tn_string tn_string_or_null(const void *text) {
  return text == NULL ? NULL : tn_string_from_c(text);
}
