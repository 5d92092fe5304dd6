/* Moving values between ML and the types that a C header gives them. */

#include <string.h>

/* Whether two integers of any types have different values. */
#define tn_differs(a, b) ((tn_word64)(a) != (tn_word64)(b) || ((a) > 0) != ((b) > 0))

/* The size of a number, even of a bit-field. */
#ifdef __cplusplus
template <class T> T tn_copy_of(T number);
#define tn_size_of(n) sizeof(tn_copy_of(n))
#else
#define tn_size_of(n) sizeof((void)0, n)
#endif

/* Whether C's integer is no value of `word`, nor its bits in the signed type of that width. */
#define tn_bits_differ(word, number, n) \
  (tn_differs((word)(n), n) && (tn_size_of(n) != sizeof(word) || tn_differs((number)(n), n)))

/* The same, for an integer that has just been set to `bits`. */
#define tn_bits_lost(word, n, bits) \
  (tn_differs(n, bits) && (tn_size_of(n) != sizeof(word) || (word)(n) != (bits)))

#define tn_exceeds(count, room) ((tn_word64)(count) > (tn_word64)(room))

#define tn_count_of(array) (sizeof(array) / sizeof *(array))

/* A function, so that asking it of an array draws no warning. */
TN_INLINE int tn_is_null(const void *pointer) {
  return pointer == NULL;
}

/* Does not compile unless the header's elements are as wide as ML's. Use an ML type of the
   header's width, such as Int32.int for int, or have the elements copied. */
#define TN_SAME_WIDTH(claim, first, second) \
  do { \
    char claim[(first) == (second) ? 1 : -1]; \
    (void)sizeof claim; \
  } while (0)

/* A pointer that may be assigned to one of any type. */
#ifdef __cplusplus
struct tn_pointer {
  const void *address;
  template <class T> operator T *() const { return (T *)address; }
};
TN_INLINE struct tn_pointer tn_any(const void *address) {
  struct tn_pointer pointer = {address};
  return pointer;
}
#else
#define tn_any(address) ((void *)(address))
#endif

#define tn_bytes_on(pointer, bytes) ((const char *)(pointer) + (bytes))

/* The caller's own memory, if `items` is ML's copy of that. */
TN_INLINE const void *tn_original(const void *items, const void *copy, const void *original) {
  return items == copy ? original : items;
}

static tn_int tn_count_to_null(const void *pointers) {
  tn_int count = 0;
  for (;; count++) {
    void *item;
    memcpy(&item, tn_bytes_on(pointers, count * sizeof item), sizeof item);
    if (item == NULL) return count;
  }
}

/* A copy of a vector of pointers, with one more. */
static void *tn_end_with_null(const void *pointers) {
  tn_int count = tn_length(pointers);
  void **copy = tn_new_array(void *, count + 1);
  memcpy(copy, pointers, (size_t)count * sizeof *copy);
  copy[count] = NULL;
  return copy;
}

/* The text in an array, which has a NUL only if there is room for one. */
static tn_string tn_string_within(const void *text, size_t room) {
  const char *end = (const char *)memchr(text, 0, room);
  return tn_array_from(char, text, end == NULL ? room : (size_t)(end - (const char *)text));
}

/* Copies as many of the bytes as there is room for. */
TN_INLINE void tn_put_bytes(void *target, size_t room, const void *bytes, size_t size) {
  if (room > 0) memcpy(target, bytes, size < room ? size : room);
}

TN_INLINE void tn_put_string(void *target, size_t room, const void *text, size_t size) {
  if (room == 0) return;
  tn_put_bytes(target, room - 1, text, size);
  ((char *)target)[size < room ? size : room - 1] = '\0';
}

/* Fills a new block, which is one byte longer than `size`, and ends it with a NUL. */
#include <stdlib.h>
static void *tn_fill(void *block, const void *bytes, size_t size) {
  if (block == NULL) tn_fault("out of memory");
  tn_put_string(block, size + 1, bytes, size);
  return block;
}

/* A flag that the caller's buffers share. ML may keep a buffer, so the flag is on its heap. */
static int *tn_open_loan(int *volatile *loan) {
  if (*loan == NULL) {
    int *is_open = tn_new_atomic(int);
    *is_open = 1;
    *loan = is_open;
  }
  return *loan;
}

/* A buffer that has no flag is lent for ever. */
TN_INLINE int tn_loan_is_open(const int *flag) {
  return flag == NULL || *flag;
}

#define tn_end_loan(loan) ((loan) != NULL ? (void)(*(loan) = 0) : (void)0)

/* What only draws a warning elsewhere means here that a clause disagrees with its header. */
#define TN_MATCH_HEADER
#if (defined __GNUC__ || defined __clang__) && !defined __cplusplus
#pragma GCC diagnostic error "-Wimplicit-function-declaration"
#pragma GCC diagnostic error "-Wincompatible-pointer-types"
#pragma GCC diagnostic error "-Wint-conversion"
#endif

/* A constant that does not fit raises `Range`, as any other value does. */
#define TN_CONVERTS
#ifdef __clang__
#pragma clang diagnostic ignored "-Wconstant-conversion"
#elif defined __GNUC__
#pragma GCC diagnostic ignored "-Woverflow"
#endif

/* Defines a variable under another name than the linker's, which C has declared `const`. */
#ifdef TN_GNU
#define TN_QUOTED(word) #word
#define TN_PREFIXED(prefix, name) TN_QUOTED(prefix) #name
#define TN_LINKED_AS(name) __asm__(TN_PREFIXED(__USER_LABEL_PREFIX__, name))
#else
#define TN_LINKED_AS(name) = a_const_variable_needs_a_literal_with_this_compiler
#endif

/* Marks a function that runs when the program or the library is loaded, where one can. */
#ifdef TN_GNU
#define TN_AT_LOAD __attribute__((constructor))
#else
#define TN_AT_LOAD
#endif
