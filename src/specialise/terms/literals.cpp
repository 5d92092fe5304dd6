#include "specialise/terms/literals.hpp"

#include <charconv>
#include <cstdlib>

namespace tenon::specialise {
namespace {

using core::Scalar;

template <class Integer>
std::optional<Integer> parse(const std::string& digits) {
  Integer value = 0;
  const auto result = std::from_chars(digits.data(), digits.data() + digits.size(), value);
  return result.ec == std::errc() ? std::optional(value) : std::nullopt;
}

sil::ValueId intinf_value(Body& body, const std::string& digits) {
  sil::Program& target = body.context.target;
  const sil::TypeId type = target.scalar_type(Scalar::intinf);
  if (const auto small = parse<std::int64_t>(digits)) {
    const sil::ValueId value = target.integer_constant(target.scalar_type(Scalar::int64), *small);
    return body.code.intrinsic(type, core::Intrinsic::intinf_from_int64, {value});
  }
  return body.code.intrinsic(type, core::Intrinsic::intinf_from_digits,
                             {target.string_constant(digits)});
}

std::int64_t integer_value(const std::string& text, Scalar scalar) {
  if (scalar == Scalar::character) return static_cast<unsigned char>(text.front());
  if (core::is_word(scalar)) return static_cast<std::int64_t>(parse<std::uint64_t>(text).value());
  return parse<std::int64_t>(text).value();
}

}  // namespace

sil::ValueId literal_value(Body& body, const std::string& text, MonoId type) {
  sil::Program& target = body.context.target;
  const auto* scalar = body.context.types.definition<Scalar>(type);
  if (scalar == nullptr) return target.string_constant(text);
  const sil::TypeId layout = target.scalar_type(*scalar);
  switch (*scalar) {
    case Scalar::intinf:
      return intinf_value(body, text);
    case Scalar::real32:  // read at its own width, so that it is rounded once
      return target.real_constant(layout, std::strtof(text.c_str(), nullptr));
    case Scalar::real64:
      return target.real_constant(layout, std::strtod(text.c_str(), nullptr));
    default:
      return target.integer_constant(layout, integer_value(text, *scalar));
  }
}

}  // namespace tenon::specialise
