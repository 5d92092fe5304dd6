/* Keeps a result alive until its thread gives the next from the same site. The host may have put it
   where the collector does not look. */

#if TN_ARENA
TN_INLINE const void *tn_hold_result(const char *site, const void *result) {
  TN_UNUSED(site);
  return result;
}

#define tn_gather(part) TN_UNUSED(part)

#define tn_gathered() NULL
#else
struct tn_held {
  const char *site;
  const void *result;
  struct tn_held *next;
};

static struct tn_held *tn_add_held(const char *site, const void *result, const void *next) {
  struct tn_held *held = tn_new(struct tn_held);
  held->site = site;
  held->result = result;
  held->next = (struct tn_held *)next;
  return held;
}

static struct tn_held *tn_held_at(const char *site) {
  struct tn_held *held = (struct tn_held *)tn_roots->results;
  while (held != NULL && held->site != site) held = held->next;
  if (held == NULL) tn_roots->results = held = tn_add_held(site, NULL, tn_roots->results);
  return held;
}

static const void *tn_hold_result(const char *site, const void *result) {
  return tn_held_at(site)->result = result;
}

/* The parts of a result wait in a list, which has no site, until the whole has been made. */
static void tn_gather(const void *part) {
  tn_hold_result(NULL, tn_add_held(NULL, part, tn_held_at(NULL)->result));
}

static const void *tn_gathered(void) {
  const void *parts = tn_held_at(NULL)->result;
  tn_hold_result(NULL, NULL);
  return parts;
}
#endif
