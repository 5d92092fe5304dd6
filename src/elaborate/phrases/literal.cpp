#include "elaborate/phrases/literal.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdlib>

#include "elaborate/types/type_printer.hpp"

namespace tenon::elaborate {
namespace {

std::string_view magnitude_of(const syntax::Literal& literal) {
  return std::string_view(literal.text).substr(literal.text.starts_with('-') ? 1 : 0);
}

/// The digits may be more than any machine integer holds. The result may have leading zeros.
std::string hexadecimal_to_decimal(std::string_view digits) {
  constexpr std::uint64_t limb_base = 1'000'000'000;
  constexpr std::size_t digits_at_once = 7;
  std::vector<std::uint64_t> limbs;  // the least significant first
  for (std::size_t start = 0; start < digits.size(); start += digits_at_once) {
    const std::string_view chunk = digits.substr(start, digits_at_once);
    std::uint64_t carry = 0;
    std::from_chars(chunk.data(), chunk.data() + chunk.size(), carry, 16);
    for (std::uint64_t& limb : limbs) {
      carry += limb << (4 * chunk.size());
      limb = carry % limb_base;
      carry /= limb_base;
    }
    if (carry != 0) limbs.push_back(carry);
  }
  std::string text;
  for (auto limb = limbs.rbegin(); limb != limbs.rend(); ++limb)
    text += fmt::format("{:09}", *limb);
  return text;
}

std::string canonical_digits(const syntax::Literal& literal) {
  std::string digits(magnitude_of(literal));
  if (literal.base == 16) digits = hexadecimal_to_decimal(digits);
  digits.erase(0, digits.find_first_not_of('0'));
  if (digits.empty()) return "0";
  return literal.text.starts_with('-') ? "-" + digits : digits;
}

/// The largest value of a fixed-width int or word.
std::uint64_t maximum_of(const TyconFacts& type) {
  return UINT64_MAX >> (64 - type.width + (type.overloading == int_class ? 1 : 0));
}

bool fits(const syntax::Literal& literal, const TyconFacts& type) {
  if (type.width == 0) return true;
  if (type.overloading == real_class) {
    const char* text = literal.text.c_str();
    return std::isfinite(type.width == 32 ? std::strtof(text, nullptr)
                                          : std::strtod(text, nullptr));
  }
  const std::string_view digits = magnitude_of(literal);
  std::uint64_t magnitude = 0;
  const auto parsed =
      std::from_chars(digits.data(), digits.data() + digits.size(), magnitude, literal.base);
  const std::uint64_t limit = maximum_of(type) + (literal.text.starts_with('-') ? 1 : 0);
  return parsed.ec == std::errc{} && magnitude <= limit;
}

}  // namespace

TypedLiteral elaborate_literal(Elaboration& context, const syntax::Literal& literal) {
  using syntax::LiteralKind;
  if (literal.kind == LiteralKind::string) return {{literal.text}, context.string};
  if (literal.kind == LiteralKind::character) return {{literal.text}, context.character};
  const bool is_real = literal.kind == LiteralKind::real;
  const Overloading whole = literal.kind == LiteralKind::integer ? int_class : word_class;
  const TypeId type = context.types.overloaded(is_real ? real_class : whole, literal.span);
  context.literals.push_back({&literal, type});
  return {{is_real ? literal.text : canonical_digits(literal)}, type};
}

void check_range(Elaboration& context, const PendingLiteral& pending) {
  const auto* type = context.types.as<core::Constructed>(pending.type);
  if (type == nullptr) return;
  const TyconFacts& facts = context.types.facts(type->tycon);
  if (fits(*pending.literal, facts)) return;
  Diagnostic& error =
      context.error(pending.literal->span, fmt::format("this constant is too large for the type {}",
                                                       quoted_type(context, {}, pending.type)));
  if (facts.overloading == int_class) {
    const std::uint64_t maximum = maximum_of(facts);
    error.note(fmt::format("its values go from ~{} to {}", maximum + 1, maximum));
    error.help("the type `IntInf.int` has integers of any size");
  } else if (facts.overloading == word_class) {
    error.note(fmt::format("its largest value is 0wx{:X}", maximum_of(facts)));
  }
}

}  // namespace tenon::elaborate
