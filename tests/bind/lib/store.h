/* A library whose header does not say who owns what, or for how long. */
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

typedef struct box { int value; } box;
typedef uint64_t digest;
typedef int (*listener)(int value, void *user);

static int freed;
static struct { listener f; void *user; void (*done)(void *); } heard;

static inline int box_open(int value, box **made) {
  *made = (box *)malloc(sizeof **made);
  (*made)->value = value;
  return 1;
}
static inline void box_close(box *b) { freed++; free(b); }
static inline int box_value(const box *b) { return b->value; }
static inline box *box_same(box *b) { return b; }
static inline int box_eat(box *b) { int value = b->value; free(b); return value; }

static inline void text_free(void *text) { freed++; free(text); }
static inline char *copy(const void *bytes, size_t size, size_t *copied) {
  *copied = size;
  return size == 0 ? NULL : (char *)memcpy(malloc(size), bytes, size);
}
static inline int is_null(const char *text, int extra) { return (text == NULL) + extra; }
static inline void twice(long *n) { *n *= 2; }
static inline digest flip(digest d) { return ~d; }
static inline uint64_t highest(void) { return (uint64_t)1 << 63; }

static inline int call_twice(int (*f)(int), int x) { return f(f(x)); }
static inline void listen(listener f, void *user, void (*done)(void *)) {
  if (heard.done != NULL) heard.done(heard.user);
  heard.f = f;
  heard.user = user;
  heard.done = done;
}
static int answer;
static inline int tell(int value) { return answer = heard.f(value, heard.user); }
static inline int watch(int key, listener f, void *user) { return f(key, user); }
static inline int defer(listener f, void *user) { return f(1, user); }
static inline int visit(int (*f)(void *user), void *user) { return f(user); }
static inline int latest(int (*f)(void)) { return f(); }
