/* A host that leaves primitives and callbacks by its own means. As C++, it throws instead. */
#include "guest_host.h"

#include <setjmp.h>

#ifdef __cplusplus
#define JUMP() throw 0
#define CATCHING(call) try { call; CHECK(0); } catch (int) {}
#else
static jmp_buf target;
#define JUMP() longjmp(target, 1)
#define CATCHING(call) if (setjmp(target) == 0) (call), CHECK(0)
#endif

static long jump(long x) {
  guest_hook = NULL;
  (void)x;
  JUMP();
}

/* Leaves what earlier frames wrote in place. */
static void run_below(size_t distance, void (*run)(void)) {
  volatile char *hole = (volatile char *)alloca(distance + 1);
  hole[0] = 0;
  run();
  CHECK(hole[0] == 0);
}

static long fail_then_jump(long x) { return jump(guest_fire(-1) + x); }

static void leave_primitive(void) { CATCHING((guest_hook = jump, guest_hold(0, 5))); }

static void leave_callback(void) { CATCHING((guest_hook = jump, guest_fire(1))); }

static void leave_nested_callback(void) { CATCHING((guest_hook = jump, guest_sum(1, 2))); }

static void leave_after_failure(void) { CATCHING((guest_hook = fail_then_jump, guest_relay(1))); }

static long fail(long x) { return guest_fire(-1) + guest_fire(x); }

static void check_all_is_well(void) {
  CHECK(guest_fire(3) == 4);
  CHECK_ERROR(guest_fire(-1), "Fail: negative");
  CHECK(guest_fire(3) == 4 && guest_error() == NULL && guest_sum(2, 3) == 6);
  guest_hook = fail;
  CHECK(guest_relay(1) == -1);
  guest_hook = NULL;
}

static void check_later_calls(void (*leave)(void)) {
  size_t distance;
  for (distance = 0; distance < 40000; distance += distance < 4000 ? 112 : 9000) {
    run_below(2000, leave);
    run_below(distance, check_all_is_well);
  }
}

static long catch_inside(long x) {
  leave_nested_callback();
  return x;
}

static void check_jump_within_a_call(void) {
  guest_hook = catch_inside;
  CHECK_ERROR(guest_visit_then_run_away(0), "stack overflow");
  guest_hook = catch_inside;
  CHECK(guest_sum(7, 3) == 21);
}

static long end_thread(long x) {
  guest_hook = NULL;
  pthread_exit((void *)x);
}

static void *force(void *unused) {
  guest_cached();
  CHECK(0);
  return unused;
}

static void leave_suspension(void) { CATCHING((guest_hook = jump, guest_cached())); }

static void check_suspension(void) {
  guest_hook = end_thread;
  on_thread(force, NULL, 0);
  run_below(2000, leave_suspension);
  run_below(0, leave_suspension);
  run_below(0, leave_suspension);
  run_below(9000, leave_suspension);
  guest_reset();
  CHECK(guest_cached() == 42);
}

static void *check_unfinished(void *unused) {
  CHECK_ERROR(guest_churn(1), "initialisation was interrupted");
  CHECK(guest_init() != 0);
  return unused;
}

static void check_unfinished_here(void) { check_unfinished(NULL); }

static void *initialise(void *unused) {
  guest_init();
  return unused;
}

static void leave_initialisation(const char *how) {
  if (strcmp(how, "exit") == 0) {
    guest_hook = end_thread;
    on_thread(initialise, NULL, 0);
  } else {
    CATCHING((guest_hook = jump, guest_init()));
    if (strcmp(how, "deeper") == 0) run_below(9000, check_unfinished_here);
  }
  on_thread(check_unfinished, NULL, 0);
  check_unfinished_here();
}

int main(int argc, char **argv) {
  if (argc > 1) {
    leave_initialisation(argv[1]);
  } else {
    CHECK(guest_init() == 0);
    check_later_calls(leave_primitive);
    check_later_calls(leave_callback);
    check_later_calls(leave_nested_callback);
    check_later_calls(leave_after_failure);
    check_jump_within_a_call();
    check_suspension();
    make_garbage(NULL);
  }
  puts("done");
  return 0;
}
