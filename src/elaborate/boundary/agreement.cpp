#include "elaborate/boundary/agreement.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "core/crossing_facts.hpp"
#include "elaborate/boundary/c_text.hpp"
#include "elaborate/boundary/mappings.hpp"
#include "elaborate/boundary/prototype.hpp"

namespace tenon::elaborate {

/// What the spelling of a C type shows. A typedef's is `unknown`.
enum class CShape { unknown, nothing, byte, integer, real, pointer, aggregate };

namespace {

CShape shape_of_spelling(const std::string& type) {
  if (type.find_first_of("*([") != std::string::npos) return CShape::pointer;
  const CTokens words = code_tokens(type);
  const auto has = [&](std::initializer_list<std::string_view> wanted) {
    return std::ranges::any_of(words, [&](const auto& word) { return is_one_of(word, wanted); });
  };
  if (has({"struct", "union"})) return CShape::aggregate;
  if (has({"void"})) return CShape::nothing;
  if (has({"float", "double"})) return CShape::real;
  if (has({"char", "int8_t", "uint8_t"})) return CShape::byte;
  const bool is_integer =
      has({"short", "int", "long", "signed", "unsigned", "enum", "bool", "_Bool", "size_t",
           "ssize_t", "ptrdiff_t", "int16_t", "int32_t", "int64_t", "uint16_t", "uint32_t",
           "uint64_t", "intptr_t", "uintptr_t"});
  return is_integer ? CShape::integer : CShape::unknown;
}

bool is_spelled_alike(const std::string& first, const std::string& second) {
  const auto essence = [](const std::string& type) {
    CTokens tokens = code_tokens(type);
    std::erase(tokens, "const");
    return tokens;
  };
  return essence(first) == essence(second);
}

const core::Scalar* scalar_in(const core::Program& program, const core::Crossing& crossing) {
  const auto* type = std::get_if<core::Constructed>(&program.types[program.resolve(crossing.type)]);
  if (crossing.form != CrossingForm::scalar || type == nullptr) return nullptr;
  return std::get_if<core::Scalar>(&program.tycons[type->tycon].definition);
}

std::string value_of_type(const std::string& type) {
  return "tn_a(" + type + ")";
}

std::string last_word_of(const std::string& text) {
  const std::vector<std::string> words = identifiers_in(text);
  return words.empty() ? "type" : words.back();
}

}  // namespace

struct Agreement::Need {
  /// Follows "must be".
  std::string description;
  std::vector<CShape> shapes;
  /// The macro that asks the C compiler.
  const char* test;

  static Need integer() { return {"an integer", {CShape::integer, CShape::byte}, "tn_is_integer"}; }
  static Need real() { return {"a floating-point number", {CShape::real}, "tn_is_real"}; }
  static Need pointer() { return {"a pointer", {CShape::pointer}, "tn_is_pointer"}; }
  static Need bytes() { return {"made of bytes", {CShape::byte, CShape::nothing}, "tn_is_byte"}; }
};

Agreement::InC Agreement::pointee(const InC& pointer) {
  return {'*' + pointer.text, read_spelling(pointer.type).pointee};
}

void Agreement::check_mapping(core::CrossingId id) {
  const core::Crossing& crossing = context_.program.crossings[id];
  if (crossing.signature.valid()) check_signature(context_.program.signatures[crossing.signature]);
  const std::string& type = crossing.spelling.text;
  if (type.empty()) return;
  subject_ = last_word_of(type);
  label_ = "this type";
  span_ = crossing.spelling.span;
  if (crossing.form == CrossingForm::handle) {
    require({value_of_type(type), type}, Need::pointer());
  } else if (core::is_struct(crossing)) {
    check_members(crossing, last_word_of(type));
  } else {
    require({value_of_type(type), type}, Need::integer());
  }
}

void Agreement::check_members(const core::Crossing& crossing, const std::string& name) {
  const std::string base = value_of_type(crossing.spelling.text) + '.';
  const auto check = [&](const core::Member& member) {
    const std::string& length = member.place.length.text;
    if (member.place.value.empty()) return;
    subject_ = name + '_' + last_word_of(member.place.value.text);
    check_place(member, {base + member.place.value.text}, {base + length});
  };
  std::ranges::for_each(crossing.members, check);
  for (const core::Alternative& alternative : crossing.alternatives) {
    if (alternative.argument) check(*alternative.argument);
  }
}

void Agreement::check_signature(const core::Signature& signature) {
  for (const core::SlotGroup& group : signature.parameters) {
    for (const core::Member& slot : group.slots) check_slot(slot, signature.prototype);
  }
  for (const core::Member& slot : signature.results.slots) check_slot(slot, signature.prototype);
}

void Agreement::check_slot(const core::Member& slot, const core::Prototype& prototype) {
  const auto in_c = [&](const core::Spot& spot) {
    InC value;
    for (const std::string& token : split_tokens(spot.text)) {
      value.type = token == core::returned_hole ? prototype.result.assignable : "";
      for (const core::PrototypeParameter& parameter : prototype.parameters) {
        if (token == '`' + parameter.name + '`') value.type = parameter.type.assignable;
      }
      value.text += value.type.empty() ? token : value_of_type(value.type);
    }
    if (value.text != value_of_type(value.type)) value = {'(' + value.text + ')'};
    return spot.through && require(value, Need::pointer()) ? pointee(value) : value;
  };
  // A macro's call may be something that C allows only inside a function.
  if ((slot.place.value.text + slot.place.length.text).find('(') != std::string::npos) return;
  subject_ = prototype.name.empty() ? slot.name : prototype.name + '_' + slot.name;
  label_ = '`' + slot.name + '`';
  span_ = slot.place.span;
  check_place(slot, in_c(slot.place.value), in_c(slot.place.length));
}

void Agreement::check_variable(const core::ExportedVariable& variable) {
  const core::Member& member = variable.member;
  const InC value{value_of_type(variable.type), read_spelling(variable.type).assignable};
  subject_ = member.name;
  check_place(member, value, {});
  const std::optional<core::Initialiser>& initialiser = variable.initialiser;
  if (!initialiser) return;
  const core::Scalar* scalar =
      scalar_in(context_.program, context_.program.crossings[member.crossing]);
  if (initialiser->is_string && member.place.is_array && !variable.type.ends_with("[]")) {
    assert_in_c("must have room for its value",
                fmt::format("sizeof({}) > {}", variable.type, initialiser->text.size()));
  } else if (scalar != nullptr && !core::is_real(*scalar) && *scalar != core::Scalar::character) {
    const std::string converted = fmt::format("({}){}", value.type, initialiser->text);
    const std::string in_ml = fmt::format("(tn_{})", core::name_of(*scalar));
    assert_in_c("must have room for its value",
                core::is_int(*scalar)
                    ? fmt::format("!tn_differs({}, {})", converted, initialiser->text)
                    : in_ml + converted + " == " + initialiser->text);
  }
}

void Agreement::check_place(const core::Member& member, InC value, InC length) {
  const core::CPlace& place = member.place;
  label_ = '`' + member.name + '`';
  span_ = place.span;
  if (place.is_array && value.type.empty()) {
    assert_in_c("must be an array", "tn_is_array(" + value.text + ')');
  }
  if (!place.indirect) {
    check_value(value, member.crossing);
  } else if (require(value, Need::pointer())) {
    check_value(pointee(value), member.crossing);
  }
  if (place.length.empty() || core::ends_in_null(place) ||
      core::is_computed_length(place.length.text))
    return;
  label_ = "the length of " + label_;
  subject_ += "_length";
  require(length, Need::integer());
}

void Agreement::check_value(const InC& value, core::CrossingId id) {
  const core::Crossing& crossing = context_.program.crossings[id];
  const std::string& type = crossing.spelling.text;
  // What a `void *` points to is whatever ML says.
  if (shape_of_spelling(value.type) == CShape::nothing) return;
  if (crossing.form == CrossingForm::option) {
    if (!context_.program.crossings[crossing.element].is_by_value()) {
      check_value(value, crossing.element);
    } else if (require(value, Need::pointer())) {
      check_value(pointee(value), crossing.element);
    }
  } else if (crossing.form == CrossingForm::slice) {
    check_value(value, crossing.element);
  } else if (crossing.is_sequence()) {
    check_elements(value, crossing);
  } else if (!type.empty() && is_spelled_alike(value.type, type)) {
    return;
  } else if (crossing.form == CrossingForm::handle) {
    check_handle(value, crossing);
  } else if (core::is_struct(crossing)) {
    assert_in_c("must have the type " + last_word_of(type),
                fmt::format("tn_is_a({}, {})", type, value.text));
  } else if (crossing.is_by_value()) {
    const core::Scalar* scalar = scalar_in(context_.program, crossing);
    require(value, scalar != nullptr && core::is_real(*scalar) ? Need::real() : Need::integer());
  }
}

void Agreement::check_elements(const InC& items, const core::Crossing& sequence) {
  const core::Scalar* scalar =
      sequence.element.valid()
          ? scalar_in(context_.program, context_.program.crossings[sequence.element])
          : nullptr;
  const bool is_bytes =
      !sequence.element.valid() ||
      (scalar != nullptr && (*scalar == core::Scalar::character || *scalar == core::Scalar::word8));
  // Where the type is unknown, the next check follows the pointer.
  if (shape_of_spelling(items.type) != CShape::unknown && !require(items, Need::pointer())) return;
  if (is_bytes) {
    require(pointee(items), Need::bytes());
    return;
  }
  const Override label(label_, "each element of " + label_);
  const Override subject(subject_, subject_ + "_element");
  check_value(pointee(items), sequence.element);
}

void Agreement::check_handle(const InC& value, const core::Crossing& handle) {
  const std::string& type = handle.spelling.text;
  const auto is_untyped = [](const std::string& each) { return is_spelled_alike(each, "void *"); };
  if (!require(value, Need::pointer()) || is_untyped(type) || is_untyped(value.type)) return;
  assert_in_c("must be the handle " + last_word_of(type),
              fmt::format("tn_points_as({}, {})", type, value.text));
}

/// False if the spelling shows that the value is something else.
bool Agreement::require(const InC& value, const Need& need) {
  const CShape shape = shape_of_spelling(value.type);
  if (shape == CShape::unknown) {
    assert_in_c("must be " + need.description, fmt::format("{}({})", need.test, value.text));
  } else if (std::ranges::count(need.shapes, shape) == 0) {
    context_.error(
        span_, fmt::format("{} must be {} in C, not `{}`", label_, need.description, value.type));
    return false;
  }
  return true;
}

void Agreement::assert_in_c(const std::string& claim, const std::string& condition) {
  if (!conditions_.insert(condition).second) return;
  std::string name = prefix_ + subject_ + '_' + claim;
  std::ranges::replace_if(name, std::not_fn(is_word_letter), '_');
  while (!names_.insert(name).second) name += "_too";
  constexpr std::size_t room_in_line = 86;
  const char* gap = name.size() + condition.size() > room_in_line ? "\n    " : " ";
  lines_.push_back({fmt::format("TN_AGREES({},{}{});", name, gap, condition), span_});
}

}  // namespace tenon::elaborate
