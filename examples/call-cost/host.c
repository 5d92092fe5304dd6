/* Times calls between C and ML beside the same calls within C. Each callee is in a file of its own,
   so that none is inlined. */

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "ml.h"
#include "native.h"

#define CALLS 20000000
#define ROUNDS 21

typedef unsigned (*loop_function)(int count);

static unsigned export_loop(int count) {
  unsigned state = 0;
  int i;
  for (i = 0; i < count; i++) state = ml_step(state, (unsigned)i);
  return state;
}

static unsigned checked_export_loop(int count) {
  int state = 0;
  int i;
  for (i = 0; i < count; i++) state = ml_checked_step(state, i);
  return (unsigned)state;
}

static unsigned allocating_export_loop(int count) {
  ml_cell cell = NULL;
  int i;
  for (i = 1; i <= count; i++) cell = ml_box((unsigned)i);
  return ml_unbox(cell);
}

static unsigned allocating_native_loop(int count) {
  unsigned last = 0;
  int i;
  for (i = 1; i <= count; i++) {
    unsigned *cell = native_box((unsigned)i);
    if (cell != NULL) last = *cell;
    free(cell);
  }
  return last;
}

static double nanoseconds_per_call(loop_function loop, unsigned expected) {
  clock_t start = clock();
  unsigned result = loop(CALLS);
  double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
  if (result != expected) {
    fprintf(stderr, "a loop gave %u, not %u\n", result, expected);
    exit(EXIT_FAILURE);
  }
  return seconds * 1e9 / CALLS;
}

static int ascending(const void *left, const void *right) {
  double a = *(const double *)left;
  double b = *(const double *)right;
  return a < b ? -1 : a > b;
}

static double median(double *times) {
  qsort(times, ROUNDS, sizeof *times, ascending);
  return times[ROUNDS / 2];
}

/* The two sides take turns, so that a busy machine slows both alike. */
static void compare(const char *name, loop_function loop, unsigned expected, loop_function native) {
  unsigned native_result = native(CALLS);
  double ml[ROUNDS], c[ROUNDS];
  int round;
  for (round = 0; round < ROUNDS; round++) {
    c[round] = nanoseconds_per_call(native, native_result);
    ml[round] = nanoseconds_per_call(loop, expected);
  }
  printf("| %s | %.2f | %.2f | %.2f |\n", name, median(ml), median(c), median(ml) / median(c));
}

int main(void) {
  printf("| Call | With ML (ns) | C alone (ns) | Ratio |\n| --- | --- | --- | --- |\n");
  compare("C calls a scalar export", export_loop, native_loop(CALLS), native_loop);
  compare("C calls a scalar export that may raise", checked_export_loop, CALLS / 2, native_loop);
  compare("C calls an export that allocates a cell", allocating_export_loop, CALLS,
          allocating_native_loop);
  compare("An ML loop calls a template primitive", ml_loop, native_loop(CALLS), native_loop);
  return 0;
}
