/* Arithmetic on integers of any size. Small values are dealt with in line, and the others by GMP.

   GMP aborts if it finds no memory, so every result is written straight into ours, and there is
   nothing of GMP's to free after a fault. */

#include <gmp.h>
/* link: gmp */

/* Does not compile unless GMP's limbs are the size of ours. */
typedef char tn_gmp_limbs_match[GMP_NUMB_BITS == TN_LIMB_BITS ? 1 : -1];
#define tn_gmp_limbs(big) ((mp_limb_t *)(big)->limbs)

/* The sum of `a` and `b`, or their difference. */
static tn_intinf tn_bignum_add(tn_intinf a, tn_intinf b, int subtract) {
  tn_bignum scratch[2];
  const tn_bignum *x = tn_bignum_of(a, &scratch[0]);
  const tn_bignum *y = tn_bignum_of(b, &scratch[1]);
  int y_negative = y->negative != subtract;
  int swap = tn_magnitude_compare(x, y) < 0;
  const tn_bignum *larger = swap ? y : x;
  const tn_bignum *smaller = swap ? x : y;
  int negative = swap ? y_negative : x->negative;
  tn_bignum *sum;
  /* GMP's low-level functions take no empty operand. */
  if (smaller->count == 0) return tn_bignum_from_limbs(negative, larger->limbs, larger->count);
  sum = tn_bignum_new(negative, larger->count + 1);
  sum->limbs[larger->count] = (x->negative == y_negative ? mpn_add : mpn_sub)(
      tn_gmp_limbs(sum), tn_gmp_limbs(larger), larger->count, tn_gmp_limbs(smaller),
      smaller->count);
  return tn_bignum_finish(sum);
}

static tn_intinf tn_bignum_mul(tn_intinf a, tn_intinf b) {
  tn_bignum scratch[2];
  const tn_bignum *x = tn_bignum_of(a, &scratch[0]);
  const tn_bignum *y = tn_bignum_of(b, &scratch[1]);
  const tn_bignum *longer = x->count < y->count ? y : x;
  const tn_bignum *shorter = x->count < y->count ? x : y;
  tn_bignum *product;
  if (shorter->count == 0) return tn_make_small(0);
  product = tn_bignum_new(x->negative != y->negative, (tn_int64)x->count + y->count);
  tn_need_gmp_room(0, tn_gmp_product_size(longer->count, shorter->count));
  mpn_mul(tn_gmp_limbs(product), tn_gmp_limbs(longer), longer->count, tn_gmp_limbs(shorter),
          shorter->count);
  return tn_bignum_finish(product);
}

/* Lets GMP read a value in place. */
typedef struct {
  mpz_t number;
  tn_bignum scratch;
} tn_gmp_view;

static mpz_srcptr tn_to_gmp(tn_intinf a, tn_gmp_view *view) {
  const tn_bignum *big = tn_bignum_of(a, &view->scratch);
  return mpz_roinit_n(view->number, tn_gmp_limbs(big), big->negative ? -big->count : big->count);
}

/* Lets GMP write a value in place. A short one is often small, so it starts on the stack. */
typedef struct {
  mpz_t number;
  tn_bignum *big;
  mp_limb_t few_limbs[16];
} tn_gmp_result;

/* With two limbs more than the value can have, GMP never tries to enlarge the number. */
static void tn_start_result(tn_gmp_result *result, tn_int64 most_limbs) {
  tn_int64 room = most_limbs + 2;
  result->big = room > 16 ? tn_bignum_new(0, room) : NULL;
  result->number->_mp_alloc = (int)room;
  result->number->_mp_size = 0;
  result->number->_mp_d = room > 16 ? tn_gmp_limbs(result->big) : result->few_limbs;
}

static tn_intinf tn_finish_result(tn_gmp_result *result) {
  int negative = mpz_sgn(result->number) < 0;
  int count = (int)mpz_size(result->number);
  if (result->big == NULL) return tn_bignum_from_limbs(negative, result->few_limbs, count);
  result->big->negative = negative;
  result->big->count = count;
  return tn_bignum_finish(result->big);
}

typedef void tn_gmp_operation(mpz_ptr, mpz_srcptr, mpz_srcptr);

static tn_intinf tn_bignum_divide(tn_gmp_operation *divide, tn_intinf a, tn_intinf b) {
  tn_gmp_view views[2];
  mpz_srcptr x = tn_to_gmp(a, &views[0]), y = tn_to_gmp(b, &views[1]);
  tn_int64 dividend = (tn_int64)mpz_size(x), divisor = (tn_int64)mpz_size(y);
  tn_int64 quotient = dividend < divisor ? 1 : dividend - divisor + 1;
  tn_gmp_result result;
  tn_start_result(&result, divide == mpz_fdiv_q || divide == mpz_tdiv_q ? quotient : divisor);
  tn_need_gmp_room(2 * (dividend + divisor), quotient < divisor
                                                 ? tn_gmp_product_size(divisor, quotient)
                                                 : tn_gmp_product_size(quotient, divisor));
  divide(result.number, x, y);
  return tn_finish_result(&result);
}

static tn_intinf tn_bignum_bitwise(tn_gmp_operation *combine, tn_intinf a, tn_intinf b) {
  tn_gmp_view views[2];
  mpz_srcptr x = tn_to_gmp(a, &views[0]), y = tn_to_gmp(b, &views[1]);
  mpz_srcptr longer = mpz_size(x) < mpz_size(y) ? y : x, shorter = longer == x ? y : x;
  int is_masked = combine == mpz_and && mpz_sgn(shorter) >= 0;
  tn_gmp_result result;
  tn_start_result(&result, (tn_int64)mpz_size(is_masked ? shorter : longer));
  if (mpz_sgn(x) < 0 || mpz_sgn(y) < 0) tn_need_gmp_room(2 * (tn_int64)mpz_size(longer), 0);
  combine(result.number, x, y);
  return tn_finish_result(&result);
}

static tn_intinf tn_bignum_shift_left(tn_intinf a, tn_word64 count) {
  tn_bignum scratch;
  const tn_bignum *x = tn_bignum_of(a, &scratch);
  size_t zeros = (size_t)(count / TN_LIMB_BITS);
  unsigned bits = (unsigned)(count % TN_LIMB_BITS);
  tn_bignum *result;
  mp_limb_t *shifted;
  if (x->count == 0) return a;
  result = tn_bignum_new(x->negative, (tn_int64)zeros + x->count + 1);
  shifted = tn_gmp_limbs(result) + zeros;
  memset(tn_gmp_limbs(result), 0, zeros * sizeof(tn_limb));
  if (bits == 0) mpn_copyi(shifted, tn_gmp_limbs(x), x->count);
  shifted[x->count] = bits == 0 ? 0 : mpn_lshift(shifted, tn_gmp_limbs(x), x->count, bits);
  return tn_bignum_finish(result);
}

static tn_intinf tn_bignum_shift_right(tn_intinf a, tn_word64 count) {
  tn_gmp_view view;
  mpz_srcptr x = tn_to_gmp(a, &view);
  tn_int64 left = (tn_int64)mpz_size(x) - (tn_int64)(count / TN_LIMB_BITS);
  tn_gmp_result result;
  tn_start_result(&result, left < 0 ? 0 : left);
  mpz_fdiv_q_2exp(result.number, x, (mp_bitcnt_t)count);
  return tn_finish_result(&result);
}

TN_INLINE tn_intinf tn_intinf_add(tn_intinf a, tn_intinf b) {
  if (tn_both_small(a, b)) return tn_intinf_from_int64(tn_small_value(a) + tn_small_value(b));
  return tn_bignum_add(a, b, 0);
}

TN_INLINE tn_intinf tn_intinf_sub(tn_intinf a, tn_intinf b) {
  if (tn_both_small(a, b)) return tn_intinf_from_int64(tn_small_value(a) - tn_small_value(b));
  return tn_bignum_add(a, b, 1);
}

TN_INLINE tn_intinf tn_intinf_mul(tn_intinf a, tn_intinf b) {
  tn_int64 product;
  if (tn_both_small(a, b) && !tn_mul(tn_small_value(a), tn_small_value(b), &product)) {
    return tn_intinf_from_int64(product);
  }
  return tn_bignum_mul(a, b);
}

TN_INLINE tn_intinf tn_intinf_div(tn_intinf a, tn_intinf b) {
  if (tn_both_small(a, b)) return tn_make_small(tn_div(tn_small_value(a), tn_small_value(b)));
  return tn_bignum_divide(mpz_fdiv_q, a, b);
}

TN_INLINE tn_intinf tn_intinf_mod(tn_intinf a, tn_intinf b) {
  if (tn_both_small(a, b)) return tn_make_small(tn_mod(tn_small_value(a), tn_small_value(b)));
  return tn_bignum_divide(mpz_fdiv_r, a, b);
}

TN_INLINE tn_intinf tn_intinf_quot(tn_intinf a, tn_intinf b) {
  if (tn_both_small(a, b)) return tn_make_small(tn_quot(tn_small_value(a), tn_small_value(b)));
  return tn_bignum_divide(mpz_tdiv_q, a, b);
}

TN_INLINE tn_intinf tn_intinf_rem(tn_intinf a, tn_intinf b) {
  if (tn_both_small(a, b)) return tn_make_small(tn_rem(tn_small_value(a), tn_small_value(b)));
  return tn_bignum_divide(mpz_tdiv_r, a, b);
}

TN_INLINE tn_intinf tn_intinf_and(tn_intinf a, tn_intinf b) {
  if (tn_both_small(a, b)) return tn_intinf_from_int64(tn_small_value(a) & tn_small_value(b));
  return tn_bignum_bitwise(mpz_and, a, b);
}

TN_INLINE tn_intinf tn_intinf_or(tn_intinf a, tn_intinf b) {
  if (tn_both_small(a, b)) return tn_intinf_from_int64(tn_small_value(a) | tn_small_value(b));
  return tn_bignum_bitwise(mpz_ior, a, b);
}

TN_INLINE tn_intinf tn_intinf_xor(tn_intinf a, tn_intinf b) {
  if (tn_both_small(a, b)) return tn_intinf_from_int64(tn_small_value(a) ^ tn_small_value(b));
  return tn_bignum_bitwise(mpz_xor, a, b);
}

TN_INLINE tn_intinf tn_intinf_shift_left(tn_intinf a, tn_word64 count) {
  if (tn_is_small(a) && count < 62) {
    return tn_intinf_mul(a, tn_intinf_from_int64(TN_INT64(1) << count));
  }
  return tn_bignum_shift_left(a, count);
}

TN_INLINE tn_intinf tn_intinf_shift_right(tn_intinf a, tn_word64 count) {
  if (!tn_is_small(a)) return tn_bignum_shift_right(a, count);
  return tn_make_small((tn_int64)tn_small_value(a) >> (count < 63 ? count : 63));
}

/* With upper-case digits, and ML's minus sign. */
static tn_string tn_intinf_format(tn_intinf a, tn_int base) {
  tn_gmp_view view;
  mpz_srcptr number = tn_to_gmp(a, &view);
  char *text = (char *)tn_alloc_atomic(mpz_sizeinbase(number, (int)base) + 2);
  tn_need_gmp_room_for_digits((tn_int64)mpz_size(number));
  mpz_get_str(text, -(int)base, number);
  if (text[0] == '-') text[0] = '~';
  return tn_string_from_c(text);
}

static tn_intinf tn_intinf_parse(const char *digits, tn_int base) {
  tn_int64 length = (tn_int64)strlen(digits), digit_bits = 1, limbs;
  tn_gmp_result result;
  while (TN_INT64(1) << digit_bits < base) digit_bits++;
  limbs = length * digit_bits / TN_LIMB_BITS + 1;
  tn_start_result(&result, limbs);
  tn_need_gmp_room_for_digits(limbs + length / (int)sizeof(tn_limb) / 8); /* it copies the digits */
  mpz_set_str(result.number, digits, (int)base);
  return tn_finish_result(&result);
}
