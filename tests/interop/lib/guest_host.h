/* What the hosts of guest.rml share. */
#define _GNU_SOURCE
#include <pthread.h>
#include <sys/mman.h>
#include <unistd.h>

#include "check.h"
#include "guest.h"

extern long (*guest_hook)(long);
long guest_fire(long x);

#define CHECK_ERROR(call, message) (CHECK((call) == 0), CHECK_TEXT(guest_error(), message))

/* A size of 0 is the system's default. */
pthread_t start_thread(void *(*run)(void *), void *argument, size_t stack_size) {
  pthread_attr_t options;
  pthread_t thread;
  pthread_attr_init(&options);
  if (stack_size > 0) CHECK(pthread_attr_setstacksize(&options, stack_size) == 0);
  CHECK(pthread_create(&thread, &options, run, argument) == 0);
  pthread_attr_destroy(&options);
  return thread;
}

void on_thread(void *(*run)(void *), void *argument, size_t stack_size) {
  CHECK(pthread_join(start_thread(run, argument, stack_size), NULL) == 0);
}

/* Allocates enough for a collection or two. */
void *make_garbage(void *unused) {
  int i;
  for (i = 0; i < 60; i++) CHECK(guest_churn(1000) == 1000);
  return unused;
}
