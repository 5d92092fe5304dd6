// `IntInf`, through GMP. A value points to a signed count of limbs, and then to the limbs.
#include <gmp.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <cstring>

#include "interpret/ending.hpp"
#include "interpret/primitives/native.hpp"

namespace tenon::interpret {
namespace {

using sil::Intrinsic;

/// The compiled program holds a value of at most this many bits without allocating.
constexpr std::size_t small_bits = 62;

/// Lets GMP read an operand in place.
class View {
 public:
  View(const NativeCall& call, std::size_t index) {
    const Word* object = to_pointer(call.object(index));
    mpz_roinit_n(number_, reinterpret_cast<const mp_limb_t*>(object + 1), mp_size_t(object[0]));
  }

  operator mpz_srcptr() const { return number_; }
  int sign() const { return mpz_sgn(number_); }
  std::size_t bits() const { return sign() == 0 ? 0 : mpz_sizeinbase(number_, 2); }

 private:
  mpz_t number_;
};

/// GMP's own functions abort where memory runs out.
void* resize_limbs(void* limbs, std::size_t, std::size_t bytes) {
  void* resized = std::realloc(limbs, bytes);
  if (resized == nullptr) end_fatally(out_of_memory);
  return resized;
}

void* allocate_limbs(std::size_t bytes) {
  return resize_limbs(nullptr, 0, bytes);
}

/// A number in GMP's own memory.
class Number {
 public:
  Number() { mpz_init(number_); }
  Number(const Number&) = delete;
  Number& operator=(const Number&) = delete;
  ~Number() { mpz_clear(number_); }

  operator mpz_ptr() { return number_; }

  /// Of the magnitude.
  Word low_bits() const {
    Word bits = 0;
    for (int limb = 0; limb * GMP_NUMB_BITS < 64; ++limb) {
      bits |= Word{mpz_getlimbn(number_, limb)} << (limb * GMP_NUMB_BITS);
    }
    return bits;
  }

  void give_to(NativeCall& call) const {
    const std::size_t limbs = mpz_size(number_);
    Word* object = call.heap.new_atomic(sizeof(Word) + limbs * sizeof(mp_limb_t));
    object[0] = mpz_sgn(number_) < 0 ? -Word{limbs} : limbs;
    std::memcpy(object + 1, mpz_limbs_read(number_), limbs * sizeof(mp_limb_t));
    call.give(from_pointer(object));
  }

 private:
  mpz_t number_;
};

template <void (*operation)(mpz_ptr, mpz_srcptr)>
void unary(NativeCall& call) {
  Number result;
  operation(result, View(call, 0));
  result.give_to(call);
}

template <void (*operation)(mpz_ptr, mpz_srcptr, mpz_srcptr)>
void binary(NativeCall& call) {
  Number result;
  operation(result, View(call, 0), View(call, 1));
  result.give_to(call);
}

template <void (*operation)(mpz_ptr, mpz_srcptr, mpz_srcptr)>
void big_division(NativeCall& call) {
  if (View(call, 1).sign() != 0) return binary<operation>(call);
  call.raised = "Div";
}

template <void (*operation)(mpz_ptr, mpz_srcptr, mp_bitcnt_t)>
void shifting(NativeCall& call) {
  Number result;
  operation(result, View(call, 0), call[1]);
  result.give_to(call);
}

int big_order(const NativeCall& call) {
  return mpz_cmp(View(call, 0), View(call, 1));
}

void from_fixed_width(NativeCall& call) {
  const bool is_negative = call.instruction.shape.is_signed && call.integer(0) < 0;
  const Word magnitude = is_negative ? -call[0] : call[0];
  Number result;
  mpz_import(result, 1, 1, sizeof magnitude, 0, 0, &magnitude);
  if (is_negative) mpz_neg(result, result);
  result.give_to(call);
}

void from_whole_real(NativeCall& call) {
  ensure(std::isfinite(call.real(0)), "a real that is not finite is converted to an integer");
  Number result;
  mpz_set_d(result, call.real(0));
  result.give_to(call);
}

void parse(NativeCall& call, int base) {
  Number result;
  ensure(mpz_set_str(result, call.c_string(0), base) == 0, "an integer has a wrong digit");
  result.give_to(call);
}

void format(NativeCall& call) {
  const View number(call, 0);
  const auto base = static_cast<int>(call.integer(1));
  std::string text(mpz_sizeinbase(number, base) + 2, '\0');
  mpz_get_str(text.data(), -base, number);  // a negative base asks for upper case
  if (number.sign() < 0) text[0] = '~';
  call.give_string(text.c_str());
}

void low_bits(NativeCall& call) {
  Number rest;
  mpz_fdiv_r_2exp(rest, View(call, 0), 64);
  call.give(rest.low_bits());
}

void leading_bits(NativeCall& call) {
  const View number(call, 0);
  Number kept;
  mpz_tdiv_q_2exp(kept, number, call[1]);
  const Word bits = kept.low_bits() | (mpz_divisible_2exp_p(number, call[1]) != 0 ? 0 : 1);
  call.give(number.sign() < 0 ? -bits : bits);
}

constexpr std::pair<Intrinsic, Native> intrinsics[] = {
    {Intrinsic::add, binary<mpz_add>},
    {Intrinsic::subtract, binary<mpz_sub>},
    {Intrinsic::multiply, binary<mpz_mul>},
    {Intrinsic::negate, unary<mpz_neg>},
    {Intrinsic::absolute, unary<mpz_abs>},
    {Intrinsic::div, big_division<mpz_fdiv_q>},
    {Intrinsic::mod, big_division<mpz_fdiv_r>},
    {Intrinsic::quot, big_division<mpz_tdiv_q>},
    {Intrinsic::rem, big_division<mpz_tdiv_r>},
    {Intrinsic::intinf_from_int64, from_fixed_width},
    {Intrinsic::intinf_from_digits, [](NativeCall& call) { parse(call, 10); }},
};

constexpr NamedNative big_integer_table[] = {
    {"PrimGmp.bitAnd", binary<mpz_and>},
    {"PrimGmp.bitOr", binary<mpz_ior>},
    {"PrimGmp.bitXor", binary<mpz_xor>},
    {"PrimGmp.shiftLeft", shifting<mpz_mul_2exp>},
    {"PrimGmp.shiftRight", shifting<mpz_fdiv_q_2exp>},
    {"PrimGmp.format", format},
    {"PrimGmp.parse", [](NativeCall& call) { parse(call, static_cast<int>(call.integer(1))); }},
    {"PrimLargeInt.isSmall",
     [](NativeCall& call) { call.give(View(call, 0).bits() <= small_bits); }},
    {"PrimLargeInt.fromWord64", from_fixed_width},
    {"PrimLargeInt.toWord64", low_bits},
    {"PrimLargeInt.fromReal64", from_whole_real},
    {"PrimLargeInt.bitLength", [](NativeCall& call) { call.give(View(call, 0).bits()); }},
    {"PrimLargeInt.leadingBits", leading_bits},
};

}  // namespace

void start_big_integers() {
  mp_set_memory_functions(allocate_limbs, resize_limbs, nullptr);
}

Native big_integer_intrinsic(Intrinsic intrinsic) {
  for (const auto& [known, native] : intrinsics) {
    if (known == intrinsic) return native;
  }
  return comparison<big_order>(intrinsic);
}

std::span<const NamedNative> big_integer_primitives() {
  return big_integer_table;
}

}  // namespace tenon::interpret
