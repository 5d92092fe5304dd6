/* Threads with every small size of stack. The first call of all is made on the smallest. */
#include "guest_host.h"

#include <limits.h>

static void *try_everything(void *size) {
  const char *text = guest_text(7);
  if (text == NULL) {
    CHECK((size_t)size < SMALLEST);
    CHECK_TEXT(guest_error(), "stack overflow");
    return NULL;
  }
  guest_retain(text);
  CHECK_ERROR(guest_runaway(0), "stack overflow");
  if ((size_t)size >= SMALLEST) {
    make_garbage(NULL);
    CHECK(guest_sum(5, 3) == 15 && guest_hold(1, 10) == 10);
    CHECK_ERROR(guest_fire(-1), "Fail: negative");
  }
  CHECK_TEXT(text, "text number 0 and then 7");
  guest_release(text);
  return NULL;
}

/* Each is paused by the others' collections, even at the end of its stack. */
static void *overflow_often(void *unused) {
  int i;
  for (i = 0; i < 300; i++) CHECK_ERROR(guest_runaway(0), "stack overflow");
  return make_garbage(unused);
}

int main(void) {
  pthread_t threads[3];
  size_t size, i;
  for (size = PTHREAD_STACK_MIN; size <= 128 << 10; size += size < 64 << 10 ? 4096 : 16384) {
    on_thread(try_everything, (void *)size, size);
  }
  size = SMALLEST < PTHREAD_STACK_MIN ? PTHREAD_STACK_MIN : SMALLEST;
  for (i = 0; i < 3; i++) threads[i] = start_thread(overflow_often, NULL, size);
  for (i = 0; i < 3; i++) pthread_join(threads[i], NULL);
  puts("done");
  return 0;
}
