#include "check.h"
#include "diary.h"

int open_tickets;
long (*listener)(void *);
void *listener_data;

/* Whatever the reset has freed is then overwritten. */
static void reset(void) {
  diary_reset();
  CHECK(scribble(300) == 300);
}

static void every_kind(void) {
  int round;
  subscribe("1234");
  for (round = 0; round < 3; round++) {
    CHECK(strcmp(greeting(), "hello 0") == 0);
    CHECK(atoi(square(10 * round)) == 100 * round * round);
    store(7 + round);
    open_ticket(round);
    write_text(round == 1 ? "b\nc" : "a");
    reset();
    CHECK(open_tickets == 1 && ticket() == round);
    CHECK(listener(listener_data) == 1234);
  }
  reset();
  CHECK(strcmp(show(), ".99. 978 9 f9 99 9r99 27 9") == 0);
  CHECK(strcmp(square(15), "225") == 0);
  CHECK(strcmp(read_back(), "ab\n") == 0);
  reset();
  CHECK(strcmp(read_back(), "ca\n") == 0);
}

/* One cell survives each reset, among much that does not. */
static void many_resets(long count) {
  long i;
  for (i = 0; i < count; i++) {
    store(i);
    push(1);
    CHECK(scribble(i % 100) == i % 100);
    diary_reset();
  }
  CHECK(total() == count);
}

int main(int argc, char **argv) {
  every_kind();
  many_resets(argc > 1 ? atol(argv[1]) : 50);
  return puts("done") < 0;
}
