/* Runs a benchmark that is built as a component, on as deep a stack as an executable has. */

#include <pthread.h>
#include <stdio.h>

#include "bench.h"

static void *run(void *status) {
  bench_main();
  if (bench_error() != NULL) fprintf(stderr, "the call failed: %s\n", bench_error());
  *(int *)status = bench_error() != NULL;
  return NULL;
}

int main(void) {
  int status = 1;
  pthread_attr_t options;
  pthread_t thread;
  pthread_attr_init(&options);
  pthread_attr_setstacksize(&options, (size_t)1 << (sizeof(size_t) > 4 ? 31 : 28));
  if (pthread_create(&thread, &options, run, &status) == 0) pthread_join(thread, NULL);
  return status;
}
