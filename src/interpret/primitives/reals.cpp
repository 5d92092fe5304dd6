// Reals: arithmetic, the mathematical functions, decimal text and the rounding mode.
#include <algorithm>
#include <cfenv>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <functional>

#include "interpret/primitives/native.hpp"

namespace tenon::interpret {
namespace {

using sil::Intrinsic;

template <class Real, class Operator>
void real_binary(NativeCall& call) {
  call.give(from_real(Operator{}(to_real<Real>(call[0]), to_real<Real>(call[1]))));
}

template <class Real>
std::partial_ordering real_order(const NativeCall& call) {
  return to_real<Real>(call[0]) <=> to_real<Real>(call[1]);
}

template <class Real>
Native arithmetic(Intrinsic intrinsic) {
  switch (intrinsic) {
    case Intrinsic::add:
      return real_binary<Real, std::plus<>>;
    case Intrinsic::subtract:
      return real_binary<Real, std::minus<>>;
    case Intrinsic::multiply:
      return real_binary<Real, std::multiplies<>>;
    case Intrinsic::divide:
      return real_binary<Real, std::divides<>>;
    case Intrinsic::negate:
      return [](NativeCall& call) { call.give(from_real(-to_real<Real>(call[0]))); };
    case Intrinsic::absolute:
      return [](NativeCall& call) { call.give(from_real(std::fabs(to_real<Real>(call[0])))); };
    default:
      return comparison<real_order<Real>>(intrinsic);
  }
}

void copy(NativeCall& call) {
  call.give(call[0]);
}

template <class Real>
void from_integer(NativeCall& call) {
  call.give(from_real(static_cast<Real>(call.integer(0))));
}

void to_integer(NativeCall& call) {
  const double whole = std::trunc(call.real(0));
  const double limit = std::ldexp(1.0, static_cast<int>(call.instruction.result_shape.bits()) - 1);
  ensure(whole >= -limit && whole < limit, "a real does not fit the int that it is converted to");
  call.give(static_cast<std::int64_t>(whole));
}

template <double (*function)(double)>
void of_one(NativeCall& call) {
  call.give_real(function(call.real(0)));
}

template <double (*function)(double, double)>
void of_two(NativeCall& call) {
  call.give_real(function(call.real(0), call.real(1)));
}

void split_exponent(NativeCall& call) {
  int exponent = 0;
  call.give_real(std::frexp(call.real(0), &exponent));
  call.give(exponent, 1);
}

void split_fraction(NativeCall& call) {
  double whole = 0;
  call.give_real(std::modf(call.real(0), &whole), 1);
  call.give_real(whole);
}

/// Through the C library, since that follows the rounding mode.
void format_real(NativeCall& call, const char* pattern) {
  const auto precision = static_cast<int>(call.integer(1));
  std::string text(std::snprintf(nullptr, 0, pattern, precision, call.real(0)), '\0');
  std::snprintf(text.data(), text.size() + 1, pattern, precision, call.real(0));
  call.give_string(text);
}

/// In the order in which the Basis numbers them.
constexpr int rounding_modes[] = {FE_TONEAREST, FE_DOWNWARD, FE_UPWARD, FE_TOWARDZERO};

void get_rounding_mode(NativeCall& call) {
  const int* found = std::find(rounding_modes, std::end(rounding_modes), std::fegetround());
  call.give(found - rounding_modes);
}

bool set_rounding_mode(Word mode) {
  ensure(mode < std::size(rounding_modes), "there is no such rounding mode");
  return std::fesetround(rounding_modes[mode]) == 0;
}

void swap_rounding_mode(NativeCall& call) {
  get_rounding_mode(call);
  set_rounding_mode(call[0]);
}

constexpr NamedNative real_table[] = {
    {"PrimReal64.fromInt", from_integer<double>},
    {"PrimReal64.fromInt64", from_integer<double>},
    {"PrimReal64.toInt", to_integer},
    {"PrimReal64.toBits", copy},
    {"PrimReal64.fromBits", copy},
    {"PrimReal32.fromInt", from_integer<float>},
    {"PrimReal32.fromInt64", from_integer<float>},
    {"PrimReal32.toReal64", [](NativeCall& call) { call.give_real(to_real<float>(call[0])); }},
    {"PrimReal32.fromReal64",
     [](NativeCall& call) { call.give(from_real(static_cast<float>(call.real(0)))); }},
    {"PrimReal32.toBits", copy},
    {"PrimReal32.fromBits", [](NativeCall& call) { call.give(call[0] & UINT32_MAX); }},
    {"PrimClock.toReal", from_integer<double>},
    {"PrimClock.truncate", to_integer},

    {"PrimMath.infinity", [](NativeCall& call) { call.give_real(HUGE_VAL); }},
    {"PrimMath.sqrt", of_one<std::sqrt>},
    {"PrimMath.exp", of_one<std::exp>},
    {"PrimMath.log", of_one<std::log>},
    {"PrimMath.log10", of_one<std::log10>},
    {"PrimMath.sin", of_one<std::sin>},
    {"PrimMath.cos", of_one<std::cos>},
    {"PrimMath.tan", of_one<std::tan>},
    {"PrimMath.asin", of_one<std::asin>},
    {"PrimMath.acos", of_one<std::acos>},
    {"PrimMath.atan", of_one<std::atan>},
    {"PrimMath.sinh", of_one<std::sinh>},
    {"PrimMath.cosh", of_one<std::cosh>},
    {"PrimMath.tanh", of_one<std::tanh>},
    {"PrimMath.floor", of_one<std::floor>},
    {"PrimMath.ceil", of_one<std::ceil>},
    {"PrimMath.atan2", of_two<std::atan2>},
    {"PrimMath.pow", of_two<std::pow>},
    {"PrimMath.fmod", of_two<std::fmod>},
    {"PrimMath.ldexp",
     [](NativeCall& call) { call.give_real(std::ldexp(call.real(0), int(call.integer(1)))); }},
    {"PrimMath.frexp", split_exponent},
    {"PrimMath.modf", split_fraction},

    {"PrimDecimal.fixed", [](NativeCall& call) { format_real(call, "%.*f"); }},
    {"PrimDecimal.scientific", [](NativeCall& call) { format_real(call, "%.*e"); }},
    {"PrimDecimal.parseReal64",
     [](NativeCall& call) { call.give_real(std::strtod(call.c_string(0), nullptr)); }},
    {"PrimDecimal.parseReal32",
     [](NativeCall& call) { call.give(from_real(std::strtof(call.c_string(0), nullptr))); }},

    {"PrimRounding.getMode", get_rounding_mode},
    {"PrimRounding.swapMode", swap_rounding_mode},
};

}  // namespace

Native real_intrinsic(Intrinsic intrinsic, sil::Scalar type) {
  return type == sil::Scalar::real32 ? arithmetic<float>(intrinsic) : arithmetic<double>(intrinsic);
}

Native rounding_intrinsic(Intrinsic intrinsic) {
  if (intrinsic == Intrinsic::opaque) return copy;
  if (intrinsic != Intrinsic::set_rounding_mode) return nullptr;
  return [](NativeCall& call) { call.give(set_rounding_mode(call[0])); };
}

std::span<const NamedNative> real_primitives() {
  return real_table;
}

}  // namespace tenon::interpret
