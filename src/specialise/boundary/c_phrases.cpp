#include "specialise/boundary/c_phrases.hpp"

#include <fmt/core.h>

#include <cctype>

namespace tenon::specialise {
namespace {

bool is_postfix_chain(const std::string& expression) {
  int depth = 0;
  for (std::size_t at = 0; at < expression.size(); ++at) {
    const char letter = expression[at];
    depth += int(letter == '[' || letter == '(') - int(letter == ']' || letter == ')');
    const bool is_arrow = expression.compare(at, 2, "->") == 0;
    const bool is_cast = letter == ')' && at + 1 < expression.size() &&
                         std::string_view(".-[").find(expression[at + 1]) == std::string_view::npos;
    const bool is_plain = std::isalnum(static_cast<unsigned char>(letter)) != 0 ||
                          std::string_view("_`.])").find(letter) != std::string_view::npos;
    if (depth == 0 && (is_cast || !(is_plain || is_arrow))) return false;
    if (is_arrow) ++at;
  }
  return true;
}

std::string member_of(const std::string& base, const std::string& member) {
  const bool is_constant = member.empty() || member[0] == '(' ||
                           std::isdigit(static_cast<unsigned char>(member[0])) != 0;
  if (is_constant) return member;
  if (base.starts_with('*')) return as_operand(base.substr(1)) + "->" + member;
  return as_operand(base) + '.' + member;
}

std::string scalar_type(core::Scalar scalar) {
  if (scalar == core::Scalar::real64) return "double";
  if (scalar == core::Scalar::real32) return "float";
  return scalar == core::Scalar::character ? "char" : "tn_" + std::string(core::name_of(scalar));
}

int width_of(core::Scalar scalar) {
  return scalar == core::Scalar::character ? 8 : core::bit_width(scalar);
}

}  // namespace

std::string as_operand(const std::string& expression) {
  return is_postfix_chain(expression) ? expression : '(' + expression + ')';
}

std::string pointee_of(const std::string& pointer) {
  return '*' + as_operand(pointer);
}

std::string contents_of(const core::Spot& spot) {
  return spot.through ? pointee_of(spot.text) : spot.text;
}

core::CPlace place_within(const std::string& base, core::CPlace member) {
  for (std::string* part :
       {&member.value.text, &member.length.text, &member.capacity, &member.data}) {
    *part = member_of(base, *part);
  }
  return member;
}

core::CPlace place_of_element(const std::string& items, const std::string& index, Span span) {
  return {.span = span, .value = {fmt::format("{}[{}]", as_operand(items), index)}};
}

std::string capacity_of(const core::CPlace& place) {
  return place.is_array ? fmt::format("tn_count_of({})", place.value.text) : place.capacity;
}

std::string natural_type(Specialisation& context, core::CrossingId id) {
  using Form = core::Crossing::Form;
  const core::Crossing& crossing = context.source.crossings[id];
  if (!crossing.spelling.text.empty()) return crossing.spelling.text;
  if (crossing.form == Form::string) return "char *";
  if (crossing.form == Form::foreign) {
    return context.types.definition<core::ForeignType>(context.closed_type(crossing.type))
        ->spelling.text;
  }
  if (crossing.form != Form::scalar) return "void *";
  const core::Scalar* scalar = scalar_of(context, id);
  return scalar != nullptr ? scalar_type(*scalar) : "int";
}

const core::Scalar* scalar_of(Specialisation& context, core::CrossingId id) {
  const core::Crossing& crossing = context.source.crossings[id];
  if (crossing.form != core::Crossing::Form::scalar) return nullptr;
  return context.types.definition<core::Scalar>(context.closed_type(crossing.type));
}

bool is_byte(Specialisation& context, core::CrossingId id) {
  const core::Scalar* scalar = scalar_of(context, id);
  return scalar != nullptr &&
         (*scalar == core::Scalar::character || *scalar == core::Scalar::word8);
}

// A word or a character is bits, so it also fits a signed type of its own width.

std::string load_scalar(const core::Scalar* type, const std::string& ml, const std::string& in_c) {
  if (type == nullptr) return fmt::format("{} = {} != 0;", ml, as_operand(in_c));
  if (core::is_real(*type)) return fmt::format("{} = {};", ml, in_c);
  const std::string test =
      core::is_int(*type)
          ? fmt::format("tn_differs({}, {})", ml, in_c)
          : fmt::format("tn_bits_differ(tn_word{0}, tn_int{0}, {1})", width_of(*type), in_c);
  return fmt::format("{} = {};\nif ({}) `raise Range`;", ml, in_c, test);
}

std::string store_scalar(const core::Scalar* type, const std::string& in_c, const std::string& ml) {
  const std::string assignment = fmt::format("{} = {};", in_c, ml);
  if (type == nullptr || core::is_real(*type)) return assignment;
  const std::string test =
      core::is_int(*type) ? fmt::format("tn_differs({}, {})", in_c, ml)
                          : fmt::format("({}){} != {}", scalar_type(*type), as_operand(in_c), ml);
  return fmt::format("{}\nif ({}) `raise Range`;", assignment, test);
}

}  // namespace tenon::specialise
