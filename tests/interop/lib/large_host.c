#define _POSIX_C_SOURCE 200112L
#include <gmp.h>
#include <pthread.h>
#include <sys/resource.h>

#include "check.h"
#include "large.h"

enum { operations = 8 };

static long blocks;

static void *allocate(size_t size) {
  void *block = malloc(size);
  CHECK(block != NULL);
  blocks++;
  return block;
}

/* GMP would call this if a result outgrew the component's own memory. */
static void *enlarge(void *block, size_t old_size, size_t size) {
  CHECK(old_size == size);
  return block;
}

static void release(void *block, size_t size) {
  (void)size;
  blocks--;
  free(block);
}

static int failed_with(const char *message) {
  return large_error() != NULL && strcmp(large_error(), message) == 0;
}

static void every_size(void) {
  int bits, operation;
  for (bits = 2; bits < 3000; bits += bits < 200 ? 1 : 31) {
    prepare(bits);
    for (operation = 0; operation < operations; operation++) CHECK(holds(operation));
  }
}

/* Raises the limit on memory until the operation fits, and gives the number of failures. */
static int squeeze(int operation) {
  struct rlimit usual, tight;
  int failures = 0, right;
  CHECK(getrlimit(RLIMIT_DATA, &usual) == 0);
  tight = usual;
  for (tight.rlim_cur = 1 << 20;; tight.rlim_cur += 200000, failures++) {
    CHECK(setrlimit(RLIMIT_DATA, &tight) == 0);
    right = holds(operation);
    CHECK(setrlimit(RLIMIT_DATA, &usual) == 0 && blocks == 0);
    if (large_error() == NULL) break;
    CHECK(failed_with("out of memory"));
    large_reset();
  }
  CHECK(right);
  return failures;
}

static void *overflow(void *unused) {
  int operation;
  for (operation = 0; operation < operations; operation++) {
    CHECK(runaway(operation) == 0 && failed_with("stack overflow") && blocks == 0);
  }
  return unused;
}

static void overflow_on_stack_of(size_t size) {
  pthread_attr_t options;
  pthread_t thread;
  pthread_attr_init(&options);
  CHECK(pthread_attr_setstacksize(&options, size) == 0);
  CHECK(pthread_create(&thread, &options, overflow, NULL) == 0);
  pthread_join(thread, NULL);
}

int main(int argc, char **argv) {
  void *(*current)(size_t);
  mp_set_memory_functions(allocate, enlarge, release);
  if (argc > 1) {
    prepare(3000000);
    CHECK(squeeze(atoi(argv[1])) > 0);
  } else {
    int bits;
    every_size();
    for (bits = 20000; bits < 300000; bits *= 3) {
      prepare(bits);
      overflow_on_stack_of(1 << 17);
      overflow_on_stack_of(1 << 18);
    }
  }
  mp_get_memory_functions(&current, NULL, NULL);
  CHECK(current == allocate && blocks == 0);
  return puts("done") < 0;
}
