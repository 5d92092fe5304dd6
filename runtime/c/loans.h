/* The closures and handles that primitives have given to C, which a reset must spare until C
   releases them. C may do so outside any call, so the table is not in the arena. */

#if TN_SPARES
#include <stdlib.h>

struct tn_loan {
  struct tn_visit lent;
  size_t count;
  struct tn_loan *next;
};
static struct tn_loan **tn_loan_buckets;
static size_t tn_loan_bucket_count;
static size_t tn_loan_count;

/* The link that points to the object's loan, or else the one that ends its chain. */
static struct tn_loan **tn_find_loan(const void *object) {
  struct tn_loan **link = &tn_loan_buckets[(size_t)object / 8 % tn_loan_bucket_count];
  while (*link != NULL && (*link)->lent.object != object) link = &(*link)->next;
  return link;
}

static void tn_grow_loans(void) {
  struct tn_loan **old = tn_loan_buckets, *loan;
  size_t remaining = tn_loan_bucket_count, count = 2 * remaining + 61;
  struct tn_loan **buckets = (struct tn_loan **)calloc(count, sizeof *buckets);
  if (buckets == NULL) return;
  tn_loan_buckets = buckets;
  tn_loan_bucket_count = count;
  while (remaining-- > 0) {
    while ((loan = old[remaining]) != NULL) {
      old[remaining] = loan->next;
      loan->next = NULL;
      *tn_find_loan(loan->lent.object) = loan;
    }
  }
  free(old);
}

/* Null if memory is short. */
static struct tn_loan *tn_add_loan(const void *object) {
  struct tn_loan **link;
  if (tn_loan_count >= tn_loan_bucket_count) tn_grow_loans();
  if (tn_loan_buckets == NULL) return NULL;
  link = tn_find_loan(object);
  if (*link == NULL && (*link = (struct tn_loan *)calloc(1, sizeof **link)) != NULL) {
    (*link)->lent.object = object;
    tn_loan_count++;
  }
  return *link;
}

static void tn_lend(const void *object, tn_tracer trace) {
  struct tn_loan *loan;
  tn_lock();
  loan = tn_add_loan(object);
  if (loan != NULL) {
    loan->lent.trace = trace;
    loan->count++;
  }
  tn_unlock();
  if (loan == NULL) tn_fault("out of memory");
}

static void tn_end_lending(const void *object) {
  struct tn_loan *loan, **link;
  tn_lock();
  link = tn_loan_buckets == NULL ? NULL : tn_find_loan(object);
  if (link != NULL && (loan = *link) != NULL && --loan->count == 0) {
    *link = loan->next;
    tn_loan_count--;
    free(loan);
  }
  tn_unlock();
}

static void tn_reach_loans(void) {
  const struct tn_loan *loan;
  size_t i;
  for (i = 0; i < tn_loan_bucket_count; i++) {
    for (loan = tn_loan_buckets[i]; loan != NULL; loan = loan->next) {
      tn_reach(loan->lent.object, loan->lent.trace);
    }
  }
  tn_tracing_work += tn_loan_bucket_count * sizeof loan + tn_loan_count * sizeof *loan;
}
#endif
