/* What every script starts with. model.sml has most of these functions under the same names. */

#include "common.c"
#include "component.h"
#include "host.h"

#define NEW(pointer) ((pointer) = calloc(1, sizeof *(pointer)))

/* Puts a value in memory where the collector does not look, and lets the old one go. */
#define REPLACE(type, place, value)         \
  do {                                      \
    type replacement = (value);             \
    component_retain(replacement);          \
    component_release(place);               \
    (place) = replacement;                  \
    wipe(&replacement, sizeof replacement); \
  } while (0)

struct point new_point(long count, double weight) {
  struct point made;
  made.count = count;
  made.weight = weight;
  return made;
}

long* new_box(long content) {
  long* box;
  *NEW(box) = content;
  return box;
}

void show_word(unsigned long value) {
  printf(" %lX", value);
}

void show_bool(int value) {
  show_int(value);
}

void show_char(char value) {
  show_int((unsigned char)value);
}

void show_real(double value) {
  unsigned long bits;
  memcpy(&bits, &value, sizeof bits);
  if (value != value) {
    say("nan");
  } else {
    show_word(bits);
  }
}

void show_string(const char* value) {
  printf(" \"");
  for (; value != NULL && *value != '\0'; value++) {
    printf(*value >= ' ' && *value <= '~' ? "%c" : "\\%d", (unsigned char)*value);
  }
  printf("\"");
}

void show_option(const char* value) {
  if (value == NULL) {
    say("NONE");
  } else {
    show_string(value);
  }
}

void show_point(struct point value) {
  show_int(value.count);
  show_real(value.weight);
}

void show_box(const long* value) {
  show_int(value == NULL ? -1 : *value);
}

/* Prints the error, if this thread's latest call had one. */
int failed(void) {
  if (component_error() == NULL) return 0;
  say("error");
  show_string(component_error());
  return 1;
}

void show_outcome(const char* text) {
  if (!failed()) show_string(text);
}

void expect_zeroes(const void* start, size_t size) {
  const char* bytes = start;
  while (size-- > 0) {
    if (bytes[size] != 0) say("nonzero");
  }
}

static int turns;
int is_turn_to_raise(void) {
  return ++turns % 3 == 0;
}

static int nested;
int may_nest(void) {
  return ++nested <= 4;
}

void end_step(void) {
  show_outcome(effects());
  printf("\n");
  fflush(stdout);
  nested = 0;
}

void disturb(void) {
  refuse();
  failed();
  collect();
}
