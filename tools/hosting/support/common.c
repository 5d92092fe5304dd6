/* What every host has: printing, forced collections, and threads. */

#define _POSIX_C_SOURCE 200112L

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifndef ARENA
#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS
#include <gc.h>
#endif

/* A stale copy on the stack would hide the loss of a root. */
void wipe(void* start, size_t size) {
  volatile char* bytes = start;
  while (size-- > 0) bytes[size] = 0;
}

void say(const char* word) {
  printf(" %s", word);
}

void show_int(long value) {
  printf(" %ld", value);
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

static void* run_thread(void* body) {
  (*(void (**)(void))body)();
  return NULL;
}

void on_thread(void (*body)(void)) {
  pthread_t thread;
  if (pthread_create(&thread, NULL, run_thread, &body) != 0) abort();
  pthread_join(thread, NULL);
}
