/* Numbers that may not fit, and members that are not plain fields. */
#include <stddef.h>
#include <stdint.h>

#define NO_LIMIT UINT64_MAX
#define SIGNATURE "x\0yz"
#define NO_TEXT ((char *)-1)
enum { Size = 12 };

union number { int whole; float part; };
struct flags { unsigned low : 3; int signed_part : 5; };
struct shape {
  int kind;
  union { int side; double radius; };
  struct { short x, y; } corners[2];
  char name[6];
  unsigned char grid[2][3];
  struct flags flags;
};
struct fixed { const int id; };

static inline uint64_t shifted(int bits) { return (uint64_t)1 << bits; }
static inline int is_unlimited(uint64_t limit) { return limit == NO_LIMIT; }
static inline int same_int(int x) { return x; }
static inline long same_long(long x) { return x; }
static inline size_t same_size(size_t x) { return x; }
static inline int whole_of(union number n) { return n.whole; }
static inline int side_of(const struct shape *s) { return s->side + s->corners[1].y + s->grid[1][2]; }
static inline int64_t apply_wide(int64_t (*f)(int64_t), int64_t x) { return f(x); }
static inline int apply_narrow(short (*f)(uint64_t), int bits) { return f(shifted(bits)); }

static inline void add_longs(const long *from, long *to, int count) {
  while (count-- > 0) to[count] += from[count];
}
