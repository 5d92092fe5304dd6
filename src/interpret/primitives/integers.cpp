// Fixed-width ints, words and characters. A result is worked out exactly, in 128 bits, and only
// then fitted to its type.
#include <algorithm>

#include "interpret/primitives/native.hpp"

namespace tenon::interpret {
namespace {

using sil::Intrinsic;
__extension__ using Exact = __int128;

Exact value_of(Word word, Shape shape) {
  return shape.is_signed ? Exact{static_cast<std::int64_t>(word)} : Exact{word};
}

Exact operand(const NativeCall& call, std::size_t index) {
  return value_of(call[index], call.instruction.shape);
}

/// Gives the result's low bits, and tells whether they are all of it.
bool give_low_bits(NativeCall& call, Exact result) {
  const Shape shape = call.instruction.result_shape;
  const Word kept = shape.wrap(static_cast<Word>(result));
  call.give(kept);
  return value_of(kept, shape) == result;
}

using Formula = Exact (*)(const NativeCall&);

template <Formula formula>
void wrapping(NativeCall& call) {
  give_low_bits(call, formula(call));
}

template <Formula formula>
void checked(NativeCall& call) {
  if (!give_low_bits(call, formula(call))) call.raised = "Overflow";
}

template <Formula formula>
void exact(NativeCall& call) {
  ensure(give_low_bits(call, formula(call)), "arithmetic without a check overflows");
}

template <Formula formula>
void dividing(NativeCall& call) {
  if (call[1] != 0) return checked<formula>(call);
  call.raised = "Div";
}

template <Formula formula>
void dividing_exact(NativeCall& call) {
  ensure(operand(call, 1) > 0, "division without a check has a divisor that is not positive");
  exact<formula>(call);
}

template <Formula formula>
void shifting_exact(NativeCall& call) {
  ensure(call[1] < call.instruction.shape.bits(), "a shift without a check is too long");
  wrapping<formula>(call);
}

Exact itself(const NativeCall& call) {
  return operand(call, 0);
}

Exact sum(const NativeCall& call) {
  return operand(call, 0) + operand(call, 1);
}

Exact difference(const NativeCall& call) {
  return operand(call, 0) - operand(call, 1);
}

/// Words are taken as signed too, so that the product fits. Its low bits are the same.
Exact product(const NativeCall& call) {
  return Exact{call.integer(0)} * call.integer(1);
}

Exact negation(const NativeCall& call) {
  return -operand(call, 0);
}

Exact magnitude(const NativeCall& call) {
  return std::max(operand(call, 0), -operand(call, 0));
}

Exact truncated_quotient(const NativeCall& call) {
  return operand(call, 0) / operand(call, 1);
}

Exact truncated_rest(const NativeCall& call) {
  return operand(call, 0) - truncated_quotient(call) * operand(call, 1);
}

Exact floored_quotient(const NativeCall& call) {
  const Exact quotient = truncated_quotient(call);
  const bool is_negative = (operand(call, 0) < 0) != (operand(call, 1) < 0);
  return is_negative && quotient * operand(call, 1) != operand(call, 0) ? quotient - 1 : quotient;
}

Exact floored_rest(const NativeCall& call) {
  return operand(call, 0) - floored_quotient(call) * operand(call, 1);
}

Exact shifted_left(const NativeCall& call) {
  return call[1] < 64 ? call[0] << call[1] : 0;
}

Exact shifted_right(const NativeCall& call) {
  return call[1] < 64 ? call[0] >> call[1] : 0;
}

Exact shifted_right_signed(const NativeCall& call) {
  const Shape as_signed{.bytes = call.instruction.shape.bytes, .is_signed = true};
  return value_of(as_signed.wrap(call[0]), as_signed) >> std::min<Word>(call[1], 64);
}

std::strong_ordering signed_order(const NativeCall& call) {
  return call.integer(0) <=> call.integer(1);
}

std::strong_ordering unsigned_order(const NativeCall& call) {
  return call[0] <=> call[1];
}

struct Entry {
  Intrinsic intrinsic;
  Native on_ints;
  Native on_words = on_ints;
};

constexpr Entry entries[] = {
    {Intrinsic::add, checked<sum>, wrapping<sum>},
    {Intrinsic::subtract, checked<difference>, wrapping<difference>},
    {Intrinsic::multiply, checked<product>, wrapping<product>},
    {Intrinsic::negate, checked<negation>, wrapping<negation>},
    {Intrinsic::absolute, checked<magnitude>},
    {Intrinsic::div, dividing<floored_quotient>},
    {Intrinsic::mod, dividing<floored_rest>},
    {Intrinsic::quot, dividing<truncated_quotient>},
    {Intrinsic::rem, dividing<truncated_rest>},

    {Intrinsic::add_wrapping, wrapping<sum>},
    {Intrinsic::subtract_wrapping, wrapping<difference>},
    {Intrinsic::multiply_wrapping, wrapping<product>},
    {Intrinsic::negate_wrapping, wrapping<negation>},
    {Intrinsic::add_exact, exact<sum>},
    {Intrinsic::subtract_exact, exact<difference>},
    {Intrinsic::multiply_exact, exact<product>},
    {Intrinsic::div_exact, dividing_exact<floored_quotient>},
    {Intrinsic::mod_exact, dividing_exact<floored_rest>},
    {Intrinsic::quot_exact, dividing_exact<truncated_quotient>},
    {Intrinsic::rem_exact, dividing_exact<truncated_rest>},

    {Intrinsic::bit_and, [](NativeCall& call) { call.give(call[0] & call[1]); }},
    {Intrinsic::bit_or, [](NativeCall& call) { call.give(call[0] | call[1]); }},
    {Intrinsic::bit_xor, [](NativeCall& call) { call.give(call[0] ^ call[1]); }},
    {Intrinsic::bit_not, [](NativeCall& call) { give_low_bits(call, ~call[0]); }},
    {Intrinsic::shift_left, wrapping<shifted_left>},
    {Intrinsic::shift_right, wrapping<shifted_right>},
    {Intrinsic::shift_right_signed, wrapping<shifted_right_signed>},
    {Intrinsic::shift_left_exact, shifting_exact<shifted_left>},
    {Intrinsic::shift_right_exact, shifting_exact<shifted_right>},
    {Intrinsic::convert, wrapping<itself>},
};

}  // namespace

Native integer_intrinsic(Intrinsic intrinsic, bool is_signed) {
  for (const Entry& entry : entries) {
    if (entry.intrinsic == intrinsic) return is_signed ? entry.on_ints : entry.on_words;
  }
  return is_signed ? comparison<signed_order>(intrinsic) : comparison<unsigned_order>(intrinsic);
}

}  // namespace tenon::interpret
