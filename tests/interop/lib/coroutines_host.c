/* Calls from coroutines into two components. The first call of all is made on one. */
#include "guest_host.h"

#include <signal.h>
#include <ucontext.h>

#include "left.h"

#define SIZE (160 << 10)
#define GUARD (64 << 10)

/* These come from malloc, so that the collector cannot see the saved registers. */
struct coroutine {
  ucontext_t context, resumer;
  void (*body)(long);
  long argument;
  int is_done;
};
static struct coroutine *current;

static void run_current(void) {
  struct coroutine *self = current;
  self->body(self->argument);
  self->is_done = 1;
}

static void prepare(struct coroutine *volatile self, void *volatile stack, volatile size_t size) {
  getcontext(&self->context);
  self->context.uc_stack.ss_sp = stack;
  self->context.uc_stack.ss_size = size;
  self->context.uc_link = &self->resumer;
  makecontext(&self->context, run_current, 0);
}

static struct coroutine *create(void (*body)(long), long argument, void *stack, size_t size) {
  struct coroutine *self = (struct coroutine *)calloc(1, sizeof *self);
  self->body = body;
  self->argument = argument;
  prepare(self, stack, size);
  return self;
}

static void *resume(void *coroutine) {
  current = (struct coroutine *)coroutine;
  swapcontext(&current->resumer, &current->context);
  current = NULL;
  return NULL;
}

static long yield(long value) {
  if (current != NULL) swapcontext(&current->context, &current->resumer);
  return value;
}

static void finish(struct coroutine *self) {
  while (!self->is_done) resume(self);
  free(self);
}

static char *map_stack(size_t size) {
  void *memory = mmap(NULL, GUARD + size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  CHECK(mprotect((char *)memory + GUARD, size, PROT_READ | PROT_WRITE) == 0);
  return (char *)memory + GUARD;
}

static void keep_text_while_busy(long n) {
  const char *volatile text = guest_text(n);
  int i;
  make_garbage(NULL);
  for (i = 0; i < 2000; i++) CHECK(left_sum_to(100) == 5050);
  CHECK_TEXT(text, guest_text(n));
}

static void check_kinds_of_stack(void) {
  static char fixed[SIZE];
  char carved[SIZE];
  const char *volatile text;
  finish(create(keep_text_while_busy, 1, malloc(SIZE), SIZE));
  text = guest_text(9);
  finish(create(keep_text_while_busy, 2, map_stack(SMALLEST), SMALLEST));
  finish(create(keep_text_while_busy, 3, fixed, SIZE));
  finish(create(keep_text_while_busy, 4, carved, SIZE));
  CHECK_TEXT(text, "text number 0 and then 9");
}

static void hold(long seed) { CHECK(guest_hold(seed, 1 + seed % 200) == 1 + seed % 200); }

static void sum(long factor) { CHECK(guest_sum(factor, 3) == 3 * factor); }

static void check_many_suspended(void) {
  struct coroutine *all[300];
  int i;
  for (i = 0; i < 300; i++) resume(all[i] = create(i % 3 ? hold : sum, i, map_stack(SIZE), SIZE));
  make_garbage(NULL);
  for (i = 0; i < 300; i += 3) resume(all[i]);
  on_thread(make_garbage, NULL, 0);
  for (i = 0; i < 300; i++) finish(all[i * 7 % 300]);
}

/* Such a coroutine's registers must be saved where the collector looks. */
static void check_carved_and_suspended(void) {
  static struct coroutine all[3];
  char stacks[3][SIZE];
  int i;
  for (i = 0; i < 3; i++) {
    all[i].body = i == 2 ? keep_text_while_busy : hold;
    all[i].argument = 150 + i;
    prepare(&all[i], stacks[i], SIZE);
    resume(&all[i]);
  }
  for (i = 0; i < 2; i++) resume(&all[i]);
  CHECK(all[0].is_done && all[1].is_done && all[2].is_done);
}

static void *check_carved_on_new_thread(void *unused) {
  check_carved_and_suspended();
  return unused;
}

static long yield_then_fail(long x) { return yield(x) == 1 ? guest_fire(-1) : x; }

static void catch_failure(long x) { CHECK(guest_relay(x) == (x == 1 ? -1 : x)); }

static void fail_alone(long x) { CHECK_ERROR(guest_fire(x), "Fail: negative"); }

static void check_failures_find_their_callers(void) {
  struct coroutine *first = create(catch_failure, 1, map_stack(SIZE), SIZE);
  struct coroutine *second = create(catch_failure, 2, map_stack(SIZE), SIZE);
  guest_hook = yield_then_fail;
  resume(first);
  resume(second);
  finish(create(fail_alone, -1, map_stack(SIZE), SIZE));
  finish(first);
  finish(second);
  guest_hook = yield;
}

static void overflow(long x) {
  CHECK_ERROR(guest_visit_then_run_away(x), "stack overflow");
  CHECK(guest_churn(5) == 5);
}

static void check_runaway_recursion(void) {
  struct coroutine *first = create(overflow, 0, map_stack(SIZE), SIZE);
  struct coroutine *second = create(overflow, 0, map_stack(SMALLEST), SMALLEST);
  resume(first);
  resume(second);
  finish(first);
  finish(second);
  finish(create(overflow, 0, malloc(1 << 20), 1 << 20));
#ifdef TN_STACK_LIMIT
  finish(create(overflow, 0, (char *)malloc(2 * SIZE) + SIZE, SIZE));
#endif
}

static void check_moving_and_abandoning(void) {
  char *stack = map_stack(SIZE);
  struct coroutine *self = create(hold, 100, stack, SIZE);
  on_thread(resume, self, 0);
  make_garbage(NULL);
  on_thread(resume, self, 0);
  CHECK(self->is_done);

  resume(create(hold, 100, stack, SIZE));
  resume(create(hold, 50, stack, SIZE));
  munmap(stack, SIZE);
  make_garbage(NULL);
  CHECK_ERROR(guest_fire(-1), "Fail: negative");
}

static long wait_for_collection(long x) {
  on_thread(make_garbage, NULL, 0);
  return x;
}

static void be_paused(long seed) {
  const char *volatile text = guest_text(seed);
  pthread_t other = start_thread(make_garbage, NULL, 0);
  keep_text_while_busy(seed);
  pthread_join(other, NULL);
  wait_for_collection(0);
  hold(seed);
  CHECK_TEXT(text, guest_text(seed));
}

static void *check_pauses(void *unused) {
  const char *volatile text = guest_text(9);
  guest_hook = wait_for_collection;
  finish(create(be_paused, 70, map_stack(SIZE), SIZE));
  CHECK_TEXT(text, "text number 0 and then 9");
  return unused;
}

static void on_signal(int number) {
  be_paused(number);
  CHECK_ERROR(guest_runaway(0), "stack overflow");
}

static void check_alternate_signal_stack(void) {
  struct sigaction action;
  stack_t stack;
  memset(&action, 0, sizeof action);
  stack.ss_sp = malloc(stack.ss_size = SIZE);
  stack.ss_flags = 0;
  action.sa_handler = on_signal;
  action.sa_flags = SA_ONSTACK;
  CHECK(sigaltstack(&stack, NULL) == 0 && sigaction(SIGUSR1, &action, NULL) == 0);
  raise(SIGUSR1);
}

static void refused(long n) {
  CHECK_ERROR(guest_churn(n), "the collector cannot scan this stack");
}

static void *check_refusal(void *unused) {
  finish(create(refused, 1, map_stack(SIZE), SIZE));
  return unused;
}

/* With an argument, the collector is one that can follow only its first thread. */
int main(int argc, char **argv) {
  (void)argv;
  check_kinds_of_stack();
  guest_hook = yield;
  check_runaway_recursion();
  check_many_suspended();
  check_failures_find_their_callers();
  on_thread(check_carved_on_new_thread, NULL, 0);
  if (argc == 1) check_moving_and_abandoning();
  check_pauses(NULL);
  on_thread(argc == 1 ? check_pauses : check_refusal, NULL, 0);
  check_alternate_signal_stack();
  puts("done");
  return 0;
}
