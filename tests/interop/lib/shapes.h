/* A library that passes values in each of the ways that C does. */
#include <stdlib.h>
#include <string.h>

struct point { short x, y; };
enum ink { INK_RED = 1, INK_BLUE = 4, INK_NAVY = 5, INK_OTHER = 9 };
struct path { char name[6]; const struct point *points; unsigned count; enum ink ink; };
enum kind { V_NULL, V_NUMBER, V_LIST };
struct value {
  enum kind kind;
  union {
    double number;
    struct { const struct value *items; size_t count; } list;
  } u;
};
struct counter;
struct shelf { int sizes[3]; char label[8]; const char *note; void *user; };

static double value_sum(const struct value *value) {
  double sum = value->kind == V_NUMBER ? value->u.number : 0;
  size_t i;
  for (i = 0; value->kind == V_LIST && i < value->u.list.count; i++) {
    sum += value_sum(&value->u.list.items[i]);
  }
  return sum;
}

static int blocks_freed;
static void counted_free(void *block) {
  blocks_freed++;
  free(block);
}

static int add_to(void *data, int n) { return n + *(int *)data; }
static int forty = 40;
