/* Checks that GMP will find its working space, since it aborts if it does not.

   GMP's allocation functions belong to the host and may not fail, so the test comes before the
   call. The bounds lie a tenth or more above what GMP 6.2 takes on x86-64, for operands of up to
   400,000 limbs. */

#include <stdlib.h>

#if TN_COMPONENT
/* GMP takes each block of up to 32 KiB from the stack. */
TN_INLINE void tn_need_gmp_stack(size_t words) {
  tn_need_stack(10240 + (words < 18432 ? words : 18432) * sizeof(tn_limb));
}
#else
#define tn_need_gmp_stack(words) ((void)0)
#endif

/* The pointer is volatile, or the compiler would take the allocation for granted. */
static void tn_need_gmp_heap(tn_int64 words) {
  void *volatile block = NULL;
  if (words < TN_SMALL_MAX / 4) block = malloc((size_t)words * sizeof(tn_limb));
  if (block == NULL) tn_fault("out of memory");
  free(block);
}

/* For an operation that copies `copied` limbs, and multiplies to a product of `multiplied`. */
TN_INLINE void tn_need_gmp_room(tn_int64 copied, tn_int64 multiplied) {
  if (copied + 5 * multiplied > 2048) tn_need_gmp_heap(2 * copied + 5 * multiplied);
  tn_need_gmp_stack((size_t)((copied < 8192 ? copied : 8192) + 4 * multiplied));
}

/* GMP takes a much longer operand in pieces. */
TN_INLINE tn_int64 tn_gmp_product_size(tn_int64 longer, tn_int64 shorter) {
  return (longer < 8 * shorter ? longer : 8 * shorter) + shorter;
}

/* A conversion to or from digits keeps even a short table of powers in the heap. */
static void tn_need_gmp_room_for_digits(tn_int64 limbs) {
  if (limbs > 8) tn_need_gmp_heap(10 * limbs + 256);
  tn_need_gmp_stack((size_t)(6 * limbs));
}
