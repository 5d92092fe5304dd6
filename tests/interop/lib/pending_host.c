#include "check.h"
#include "pending.h"

static int failed_with(const char *message) {
  return pending_error() != NULL && strcmp(pending_error(), message) == 0;
}

static void fail_everywhere(const char *message) {
  CHECK(force_outer() == 0 && failed_with(message));
  CHECK(force_chained() == 0 && failed_with(message));
  CHECK(force_tower() == 0 && failed_with(message));
  CHECK(element(5) == 0 && failed_with(message));
  CHECK(force_cycle() == 0 && failed_with(message));
  CHECK(element(2) == 20);
  pending_reset();
}

/* A fault in a nested call leaves the suspensions of the outer call running. */
static tenon_int64 nested(void *data) {
  CHECK(force_outer() == 0 && failed_with("out of memory"));
  CHECK(force_around(nested, data) == 0 && failed_with("Circular"));
  return 41;
}

int main(int argc, char **argv) {
  if (argc > 1) {
    CHECK(walk(atol(argv[1])) == 4 * atol(argv[1]) + 2);
    return puts("done") < 0;
  }
  set_depth(100000000);
  fail_everywhere("stack overflow");
  fail_everywhere("stack overflow");
  set_depth(10);
  set_size(1000000000);
  fail_everywhere("out of memory");
  CHECK(force_around(nested, NULL) == 42);
  set_size(1);
  CHECK(force_outer() == 106 && runs() == 1);
  CHECK(force_chained() == 7);
  CHECK(force_tower() == 2000);
  CHECK(element(5) == 50);
  CHECK(force_cycle() == 0 && failed_with("Circular"));
  return puts("done") < 0;
}
