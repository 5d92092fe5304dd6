/* Checks each promise in the comments of tlv.h. */
#define _DEFAULT_SOURCE
#include <gc.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include "tlv.h"

#define CHECK(condition) ((condition) ? (void)0 : (void)printf("line %d fails\n", __LINE__))

static const tlv_field oak = {1, TLV_TEXT, (const uint8_t *)"oak", 3};

static tlv_msg *with_oak(void) {
  tlv_msg *message = NULL;
  CHECK(tlv_new(NULL, &message) == TLV_OK && tlv_add(message, &oak, 1) == TLV_OK);
  return message;
}

/* Fills whatever has been freed with other bytes. */
static void churn(void) {
  int i;
  GC_gcollect();
  for (i = 0; i < 20000; i++) memset(i % 2 ? GC_malloc(i % 60) : GC_malloc_atomic(i % 60), 9, i % 60);
}

static void messages_live_until_freed(void) {
  size_t *hidden = (size_t *)malloc(200 * sizeof *hidden);
  tlv_field *fields = (tlv_field *)malloc(200 * sizeof *fields);
  int i;
  for (i = 0; i < 200; i++) {
    hidden[i] = ~(size_t)with_oak();
    CHECK(tlv_get((tlv_msg *)~hidden[i], 1, &fields[i]) == TLV_OK);
  }
  churn();
  for (i = 0; i < 200; i++) {
    CHECK(tlv_count((tlv_msg *)~hidden[i]) == 1 && memcmp(fields[i].data, "oak", 3) == 0);
    tlv_free((tlv_msg *)~hidden[i]);
  }
  for (i = 0; i < 300000; i++) tlv_free(with_oak());
  CHECK(GC_get_heap_size() < 16 << 20);
  tlv_free(NULL);
  free(hidden);
  free(fields);
}

static void adding(void) {
  const tlv_options small = {2, 0}, strict = {9, 1};
  char bytes[] = "elm";
  tlv_field three[3], field;
  tlv_msg *message;
  three[0] = three[1] = three[2] = oak;
  three[1].tag = 2;
  three[1].data = (const uint8_t *)bytes;
  tlv_new(&small, &message);
  CHECK(tlv_add(message, three, 3) == TLV_ENOSPC && tlv_count(message) == 2);
  bytes[0] = 'X';
  CHECK(tlv_get(message, 2, &field) == TLV_OK && memcmp(field.data, "elm", 3) == 0);
  tlv_new(&strict, &message);
  CHECK(tlv_add(message, three, 3) == TLV_EINVAL && tlv_count(message) == 2);
  tlv_new(NULL, &message);
  three[2].kind = (tlv_kind)3;
  CHECK(tlv_add(message, three, 3) == TLV_EINVAL && tlv_count(message) == 0);
  three[2].kind = TLV_INT;
  CHECK(tlv_add(message, three, 3) == TLV_OK && tlv_add(message, NULL, 0) == TLV_OK);
  CHECK(tlv_get(message, 1, &field) == TLV_OK && field.kind == TLV_TEXT);
  CHECK(tlv_get(message, 7, &field) == TLV_ENOENT && field.tag == 1);
  CHECK(tlv_add(NULL, three, 1) == TLV_ENOMEM && tlv_add(message, NULL, 1) == TLV_ENOMEM);
}

static int stop_at_second(const tlv_field *field, void *visits) {
  return ++*(int *)visits == 2 ? -field->tag : 0;
}

static void visiting(void) {
  tlv_msg *message = with_oak();
  int visits = 0;
  CHECK(tlv_each(message, stop_at_second, &visits) == 0 && visits == 1);
  tlv_add(message, &oak, 1);
  tlv_add(message, &oak, 1);
  visits = 0;
  CHECK(tlv_each(message, stop_at_second, &visits) == -1 && visits == 2);
}

/* The buffer ends at a page that may not be touched, whatever its stated capacity. */
static void encoding(void) {
  uint8_t *pages = (uint8_t *)mmap(NULL, 2 << 16, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  tlv_msg *message = with_oak();
  size_t size = 0;
  mprotect(pages, 1 << 16, PROT_READ | PROT_WRITE);
  CHECK(tlv_encode(message, pages + (1 << 16) - 8, (size_t)1 << 30, &size) == TLV_OK && size == 8);
  size = 0;
  CHECK(tlv_encode(message, pages + (1 << 16), 7, &size) == TLV_ENOSPC && size == 8);
  size = 0;
  CHECK(tlv_encode(message, NULL, 0, &size) == TLV_ENOSPC && size == 8);
}

static void decoding(void) {
  tlv_msg *const before = with_oak(), *message = before;
  tlv_error_info error;
  CHECK(tlv_decode("\0\1\3\0\0", 5, &message, &error) == TLV_EINVAL && message == before);
  CHECK(error.offset == 2 && strcmp(error.message, "kind 3") == 0);
  CHECK(tlv_decode("\0\1\1\0\2x", 6, &message, &error) == TLV_ETRUNC && message == before);
  CHECK(error.offset == 5 && strcmp(error.message, "ends to") == 0);
  CHECK(tlv_decode("\0", 1, &message, NULL) == TLV_ETRUNC);
  CHECK(tlv_decode(NULL, 0, &message, NULL) == TLV_OK && tlv_count(message) == 0);
}

static void texts(void) {
  const char **kept = (const char **)malloc(sizeof *kept);
  char *text = tlv_dump(with_oak());
  *kept = tlv_strerror(TLV_ENOENT);
  churn();
  CHECK(strcmp(text, "1=oak") == 0 && strcmp(*kept, "no such field") == 0);
  CHECK(tlv_strerror(TLV_ENOENT) == *kept && tlv_strerror((tlv_status)1) != NULL);
  free(text);
  free(kept);
}

int main(void) {
  CHECK(strcmp(tlv_version, "1.4") == 0);
  messages_live_until_freed();
  adding();
  visiting();
  encoding();
  decoding();
  texts();
  puts("done");
  return 0;
}
