/* What a host that builds ML's data needs, besides client.c. */

#include "program.h"

#define SWAP(items, a, b) swap(&(items)[a], &(items)[b], sizeof *(items))

void swap(void* first, void* second, size_t size) {
  char *a = first, *b = second;
  while (size-- > 0) {
    char kept = a[size];
    a[size] = b[size];
    b[size] = kept;
  }
}

/* Memory for the parts of arguments. They may be handles, so the collector must see it. */
static void* pool[8192];
static size_t pool_used;

void* visible(size_t size) {
  void* block = pool + pool_used;
  pool_used += size / sizeof *pool + 1;
  if (pool_used > sizeof pool / sizeof *pool) abort();
  return block;
}

void forget_visible(void) {
  wipe(pool, pool_used * sizeof *pool);
  pool_used = 0;
}

void show_bytes(const char* bytes, size_t length) {
  show_unsigned(length);
  for (; length > 0; length--) show_int((unsigned char)*bytes++);
}

void expect_error(const char* name) {
  if (program_error() == NULL || strcmp(program_error(), name) != 0) printf(" no %s", name);
}

/* Collects too, since a result and an exception must both outlast that. */
int has_failed(void) {
  const char* error;
  size_t length;
  collect();
  if (program_error() == NULL) return 0;
  error = program_error();
  length = strcspn(error, ":");
  printf(" error %.*s", (int)length, error);
  if (strncmp(program_error_detail(), error, length) != 0) say("another detail");
  return 1;
}
