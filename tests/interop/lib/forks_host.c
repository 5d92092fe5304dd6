/* Forks while other threads are inside two components. */
#include "guest_host.h"

#include <errno.h>
#include <semaphore.h>
#include <sys/wait.h>

#include "left.h"

static void in_child(void (*run)(void)) {
  int status;
  pid_t child = fork();
  if (child == 0) {
    alarm(20);
    run();
    _exit(0);
  }
  while (waitpid(child, &status, 0) < 0) CHECK(errno == EINTR);
  CHECK(status == 0);
}

static sem_t has_begun, may_go_on;

static long linger(long x) {
  sem_post(&has_begun);
  while (sem_wait(&may_go_on) != 0) continue;
  return x;
}

static void *initialise(void *unused) {
  CHECK(guest_init() == 0);
  return unused;
}

static void find_unfinished(void) {
  CHECK_ERROR(guest_churn(1), "initialisation was interrupted");
  CHECK(left_sum_to(4) == 10);
}

static void check_fork_during_initialisation(void) {
  pthread_t first, second;
  sem_init(&has_begun, 0, 0);
  sem_init(&may_go_on, 0, 0);
  guest_hook = linger;
  first = start_thread(initialise, NULL, 0);
  while (sem_wait(&has_begun) != 0) continue;
  second = start_thread(initialise, NULL, 0);
  in_child(find_unfinished);
  sem_post(&may_go_on);
  pthread_join(first, NULL);
  pthread_join(second, NULL);
  guest_hook = NULL;
}

/* Takes each lock of both components. */
static void use_both(void) {
  const char *text = guest_text(1);
  int i;
  for (i = 0; i < 50; i++) guest_retain(text), left_retain(text);
  CHECK(guest_churn(2) == 2 && left_sum_to(4) == 10);
  for (i = 0; i < 50; i++) guest_release(text), left_release(text);
}

static void use_and_collect(void) {
  use_both();
  make_garbage(NULL);
}

static volatile int is_over;

static void *stay_busy(void *unused) {
  while (!is_over) use_both();
  return unused;
}

int main(void) {
  pthread_t busy;
  int i;
  check_fork_during_initialisation();
  busy = start_thread(stay_busy, NULL, 0);
  for (i = 0; i < 100; i++) in_child(i % 25 == 0 ? use_and_collect : use_both);
  is_over = 1;
  pthread_join(busy, NULL);
  puts("done");
  return 0;
}
