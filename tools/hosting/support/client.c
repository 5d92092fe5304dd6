/* What a host starts with if Python works out what it prints. */

#include "common.c"

#include "client.h"

const char* program_error(void);

/* gcc takes an array for its first member, where both have one address. */
#ifndef __clang__
#pragma GCC diagnostic ignored "-Wstringop-overflow"
#pragma GCC diagnostic ignored "-Wstringop-overread"
#endif

#define PATTERN 0x5A
#define FILL(variable) memset(&(variable), PATTERN, sizeof(variable))

/* Compares a member of `*v` with what it was when the call started. */
#define EXPECT_UNTOUCHED(cell) expect_untouched(&(cell), sizeof(cell), #cell)

/* Who disposes of the pointers in a value that ML gave. */
enum lifetime { ML, CALL, LASTING, MALLOC, ALLOCATED };

int turn, outcome;

/* Something to dispose of when the step ends. The collector does not see this list. */
struct held {
  void* thing;
  void (*drop)(void*);
  struct held* next;
};
static struct held* holdings;

void hold(const void* thing, void (*drop)(void*)) {
  struct held* held = malloc(sizeof *held);
  held->thing = (void*)thing;
  held->drop = drop;
  held->next = holdings;
  holdings = held;
}

void let_go(const void* thing) {
  struct held* held;
  for (held = holdings; held != NULL; held = held->next) {
    if (held->thing == thing) held->drop = NULL;
  }
}

static void drop_holdings(void) {
  while (holdings != NULL) {
    struct held* held = holdings;
    holdings = held->next;
    if (held->drop != NULL) held->drop(held->thing);
    free(held);
  }
}

/* A block from `allocate` has its size before it, and a byte of the pattern after it. */
#define PREFIX 16

void* allocate(size_t size) {
  char* block = malloc(PREFIX + size + 1);
  memset(block, PATTERN, PREFIX + size + 1);
  memcpy(block, &size, sizeof size);
  return block + PREFIX;
}

/* Wipes the block too, in case ML still points to it. */
static void deallocate(void* start) {
  char* block = (char*)start - PREFIX;
  size_t size;
  memcpy(&size, block, sizeof size);
  if (block[PREFIX - 1] != PATTERN || block[PREFIX + size] != PATTERN) say("damaged");
  wipe(block, PREFIX + size);
  free(block);
}

/* Memory for one step. */
void* scratch(size_t size) {
  void* block = allocate(size);
  hold(block, deallocate);
  return block;
}

void receive(const void* pointer, enum lifetime lifetime) {
  if (pointer == NULL || lifetime < MALLOC) return;
  hold(pointer, lifetime == MALLOC ? free : deallocate);
}

void receive_handle(const void* handle, enum lifetime lifetime, void (*drop)(void*)) {
  if (lifetime != CALL && lifetime != LASTING) hold(handle, drop);
}

void show_unsigned(unsigned long value) {
  printf(" %lu", value);
}

void show_double(double value) {
  printf(" %.17g", value);
}

size_t lesser(size_t a, size_t b) {
  return a < b ? a : b;
}

/* With a `room` of 0, the text must end in NUL. */
size_t text_length(const void* text, size_t room) {
  size_t length = 0;
  while ((room == 0 || length < room) && ((const char*)text)[length] != '\0') length++;
  return length;
}

size_t pointer_count(const void* pointers) {
  size_t count = 0;
  while (((void* const*)pointers)[count] != NULL) count++;
  return count;
}

static const char *cells_now, *cells_before;

void start_call(const char* name, int number, const void* cells, size_t size) {
  say(name);
  turn = number;
  outcome = 0;
  cells_now = cells;
  cells_before = memcpy(scratch(size), cells, size);
}

void expect_untouched(const void* cell, size_t size, const char* name) {
  if (memcmp(cell, cells_before + ((const char*)cell - cells_now), size) != 0) {
    printf(" %s changed", name);
  }
}

/* Of the error, only the exception's name. */
void show_outcome(void) {
  const char* error = program_error();
  printf(" outcome %d", outcome);
  if (error != NULL) printf(" error %.*s", (int)strcspn(error, ":"), error);
  collect();
}

void end_line(void) {
  printf("\n");
  fflush(stdout);
}

/* ML prints its arguments again, once the host's own are gone. */
void end_step(void) {
  drop_holdings();
  say("later");
  replay();
  drop_holdings();
  end_line();
}
