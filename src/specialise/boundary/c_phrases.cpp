#include "specialise/boundary/c_phrases.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <map>

#include "core/crossing_facts.hpp"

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
  const bool is_constant = member.empty() || member == "NULL" || member[0] == '(' ||
                           std::isdigit(static_cast<unsigned char>(member[0])) != 0;
  if (is_constant) return member;
  if (base.starts_with('*')) return as_operand(base.substr(1)) + "->" + member;
  return as_operand(base) + '.' + member;
}

/// In `rows * columns * DEPTH`, each word is a member, unless it is in capitals or is called.
std::string with_members(const std::string& base, const std::string& expression) {
  const auto is_in_word = [](unsigned char letter) {
    return std::isalnum(letter) != 0 || letter == '_';
  };
  const auto is_small = [](unsigned char letter) { return std::islower(letter) != 0; };
  std::string text;
  for (auto start = expression.begin(); start != expression.end();) {
    const auto end = std::max(std::find_if_not(start, expression.end(), is_in_word), start + 1);
    const std::string word(start, end);
    const bool is_called = end != expression.end() && *end == '(';
    const bool is_member = std::ranges::any_of(word, is_small) && !is_called &&
                           !text.ends_with('.') && !text.ends_with("->");
    text += is_member ? member_of(base, word) : word;
    start = end;
  }
  return '(' + text + ')';
}

std::string scalar_type(core::Scalar scalar) {
  if (scalar == core::Scalar::real64) return "double";
  if (scalar == core::Scalar::real32) return "float";
  return scalar == core::Scalar::character ? "char" : "tn_" + std::string(core::name_of(scalar));
}

int width_of(core::Scalar scalar) {
  return scalar == core::Scalar::character ? 8 : core::bit_width(scalar);
}

/// A C integer type's sign, and its width in bits on the narrowest and the widest target.
struct CInteger {
  bool is_signed;
  int least;
  int most;
};

const CInteger* integer_spelled(const std::string& spelling) {
  static const std::map<std::string, CInteger> known{{"signed char", {true, 8, 8}},
                                                     {"unsigned char", {false, 8, 8}},
                                                     {"short", {true, 16, 16}},
                                                     {"unsigned short", {false, 16, 16}},
                                                     {"int", {true, 32, 32}},
                                                     {"unsigned int", {false, 32, 32}},
                                                     {"unsigned", {false, 32, 32}},
                                                     {"long", {true, 32, 64}},
                                                     {"unsigned long", {false, 32, 64}},
                                                     {"long long", {true, 64, 64}},
                                                     {"unsigned long long", {false, 64, 64}},
                                                     {"ptrdiff_t", {true, 32, 64}},
                                                     {"ssize_t", {true, 32, 64}},
                                                     {"size_t", {false, 32, 64}},
                                                     {"int8_t", {true, 8, 8}},
                                                     {"uint8_t", {false, 8, 8}},
                                                     {"int16_t", {true, 16, 16}},
                                                     {"uint16_t", {false, 16, 16}},
                                                     {"int32_t", {true, 32, 32}},
                                                     {"uint32_t", {false, 32, 32}},
                                                     {"int64_t", {true, 64, 64}},
                                                     {"uint64_t", {false, 64, 64}}};
  const auto found = known.find(spelling);
  return found != known.end() ? &found->second : nullptr;
}

bool always_loads(core::Scalar type, const std::string& spelling) {
  if (spelling == "char") return core::is_int(type) == (width_of(type) > 8);
  const CInteger* in_c = integer_spelled(spelling);
  if (in_c == nullptr) return false;
  if (core::is_int(type)) return in_c->most + (in_c->is_signed ? 0 : 1) <= width_of(type);
  return in_c->most <= width_of(type) && (!in_c->is_signed || in_c->least == width_of(type));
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
  if (member.value.empty()) return {.span = member.span, .value = {base}};
  if (core::is_computed_length(member.length.text))
    member.length.text = with_members(base, member.length.text);
  for (std::string* part :
       {&member.value.text, &member.length.text, &member.capacity, &member.data}) {
    *part = member_of(base, *part);
  }
  return member;
}

core::CPlace place_of_element(const std::string& items, const std::string& index, Span span) {
  return {.span = span, .value = {fmt::format("{}[{}]", as_operand(items), index)}};
}

std::string followed_parameter(const std::string& place) {
  const std::size_t end = place.find('`', 1);
  const bool is_followed = place.starts_with('`') && place.compare(end + 1, 2, "->") == 0;
  return is_followed ? place.substr(0, end + 1) : "";
}

std::string typed_pointer(Specialisation& context, const std::string& pointer,
                          core::CrossingId id) {
  const std::string type = natural_type(context, id);
  return fmt::format("(({}{}*){})", type, type.ends_with('*') ? "" : " ", as_operand(pointer));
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

bool always_fits(const core::Scalar* type, const std::string& spelling) {
  if (type == nullptr || core::is_real(*type)) return true;
  if (spelling == "char") return !core::is_int(*type) && width_of(*type) == 8;
  const CInteger* in_c = integer_spelled(spelling);
  return in_c != nullptr && in_c->least >= width_of(*type) &&
         (in_c->is_signed || !core::is_int(*type));
}

std::string load_scalar(const core::Scalar* type, const std::string& ml, const std::string& in_c,
                        const std::string& spelling) {
  if (type == nullptr) return fmt::format("{} = {} != 0;", ml, as_operand(in_c));
  if (core::is_real(*type) || always_loads(*type, spelling))
    return fmt::format("{} = {};", ml, in_c);
  const std::string test =
      core::is_int(*type)
          ? fmt::format("tn_differs({}, {})", ml, in_c)
          : fmt::format("tn_bits_differ(tn_word{0}, tn_int{0}, {1})", width_of(*type), in_c);
  return fmt::format("{} = {};\nif ({}) `raise Range`;", ml, in_c, test);
}

std::string store_scalar(const core::Scalar* type, const std::string& in_c, const std::string& ml,
                         const std::string& spelling, const std::string& spare) {
  if (type == nullptr || core::is_real(*type)) return fmt::format("{} = {};", in_c, ml);
  // ML's characters are C's `char`, which may be signed.
  const std::string number = *type == core::Scalar::character ? "(tn_word8)" + ml : ml;
  const auto misfit = [&](const std::string& stored) {
    if (core::is_int(*type)) return fmt::format("tn_differs({}, {})", stored, number);
    return fmt::format("tn_bits_lost(tn_word{}, {}, {})", width_of(*type), stored, number);
  };
  std::string assignment = fmt::format("{} = {};", in_c, number);
  if (always_fits(type, spelling)) return assignment;
  if (!spelling.empty()) {
    const std::string converted = fmt::format("({}){}", spelling, number);
    return fmt::format("if ({}) `raise Range`;\n{} = {};", misfit(converted), in_c, converted);
  }
  if (spare.empty()) return fmt::format("{}\nif ({}) `raise Range`;", assignment, misfit(in_c));
  return fmt::format("{0} = {1};\n{2}\nif ({3}) {{\n  {1} = {0};\n  `raise Range`;\n}}", spare,
                     in_c, assignment, misfit(in_c));
}

}  // namespace tenon::specialise
