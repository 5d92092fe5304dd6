/* What every script starts with. model.sml has most of these functions under the same names. */

#define _POSIX_C_SOURCE 200112L

#include "host.h"

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifndef ARENA
#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS
#include <gc.h>
#endif

#include "component.h"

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

/* A stale copy on the stack would hide the loss of a root. */
void wipe(void* start, size_t size) {
  volatile char* bytes = start;
  while (size-- > 0) bytes[size] = 0;
}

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

void say(const char* word) {
  printf(" %s", word);
}

void show_int(long value) {
  printf(" %ld", value);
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

#ifdef ARENA
void collect(void) {}
#else
void wipe_stack(void) {
  volatile size_t words[1024];
  size_t i;
  for (i = 0; i < sizeof words / sizeof *words; i++) words[i] = 0;
}

/* Takes two blocks' worth of each small size, with and without pointers. */
void overwrite_free_memory(void) {
  size_t size, taken;
  for (size = 15; size < 100; size += 16) {
    for (taken = 0; taken < 8192; taken += size) {
      memset(GC_malloc(size), 0x5A, size);
      memset(GC_malloc_atomic(size), 0x5A, size);
    }
  }
}

/* A thread that has not yet called the component is unknown to the collector. */
void collect(void) {
  if (!GC_is_init_called() || !GC_thread_is_registered()) return;
  wipe_stack();
  GC_gcollect();
  GC_invoke_finalizers();
  overwrite_free_memory();
}
#endif

void disturb(void) {
  refuse();
  failed();
  collect();
}

static void* run_thread(void* body) {
  (*(void (**)(void))body)();
  return NULL;
}

void on_thread(void (*body)(void)) {
  pthread_t thread;
  if (pthread_create(&thread, NULL, run_thread, &body) != 0) abort();
  pthread_join(thread, NULL);
}
