/* A host whose threads leave Boehm's collector between calls. */
#include "guest_host.h"

#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS
#include <gc.h>

static long wait_for_collection(long x) {
  on_thread(make_garbage, NULL, 0);
  return x;
}

static void *call_between_registrations(void *registers) {
  struct GC_stack_base base;
  int round;
  CHECK(GC_get_stack_base(&base) == GC_SUCCESS);
  for (round = 0; round < 3; round++) {
    if (registers != NULL) GC_register_my_thread(&base);
    CHECK(guest_churn(10) == 10);
    GC_unregister_my_thread();
    if (registers != NULL) CHECK(guest_hold(round, 2) == 2);
    make_garbage(NULL);
    GC_unregister_my_thread();
    guest_retain(guest_text(round));
  }
  return NULL;
}

int main(void) {
  GC_INIT();
  GC_allow_register_threads();
  CHECK(guest_init() == 0);
  guest_hook = wait_for_collection;
  on_thread(call_between_registrations, &guest_hook, 0);
  on_thread(call_between_registrations, NULL, 0);
  make_garbage(NULL);
  puts("done");
  return 0;
}
