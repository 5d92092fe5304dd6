#include "specialise/boundary/argument_copies.hpp"

#include "core/crossing_facts.hpp"
#include "specialise/boundary/c_phrases.hpp"
#include "specialise/boundary/datatypes.hpp"
#include "specialise/boundary/write.hpp"

namespace tenon::specialise {
namespace {

using CopyForm = core::Crossing::Form;

template <class Visit>
void for_each_member(Body& body, const core::Member& slot, sil::ValueId record, Visit visit) {
  Specialisation& context = body.context;
  const core::Crossing& crossing = context.source.crossings[slot.crossing];
  std::string base = contents_of(slot.place.value);
  if (slot.place.value.pointee == "void")
    base = '*' + typed_pointer(context, slot.place.value.text, slot.crossing);
  if (slot.place.indirect) base = pointee_of(base);
  for (core::Member member : crossing.members) {
    const MonoId type = context.closed_type(crossing.type);
    const bool is_whole = context.types[type].kind != Mono::Kind::record;
    const sil::ValueId field =
        is_whole ? record : body.code.select(record, context.types[type].position_of(member.name));
    member.place = place_within(base, std::move(member.place));
    member.place.read_only = slot.place.read_only && !capacity_of(member.place).empty();
    visit(member, field);
  }
}

/// Whether it is a string, a vector or a slice whose elements the passes leave as C has them.
bool has_layout_of_c(const core::Program& program, const core::Crossing& crossing) {
  if (crossing.form == CopyForm::slice)
    return has_layout_of_c(program, program.crossings[crossing.element]);
  if (crossing.form != CopyForm::vector) return crossing.form == CopyForm::string;
  const CopyForm element = program.crossings[crossing.element].form;
  return element == CopyForm::scalar || element == CopyForm::foreign;
}

/// The string or vector that ML made, as a pointer. It is null if `value` is absent.
sil::ValueId pointer_to_copy(Body& body, Marshalling& marshalling, const core::Crossing& crossing,
                             sil::ValueId value, Span span) {
  Specialisation& context = body.context;
  if (value.valid() && crossing.form == CopyForm::slice) {
    const MonoId base = context.closed_type(context.source.crossings[crossing.element].type);
    const MonoId triple = context.types.tuple({base, context.default_int(), context.default_int()});
    const Operand slice{context.closed_type(crossing.type), value};
    value = body.code.select(call_marshal(body, "base", {slice}, triple), 0);
  }
  const core::Text text{value.valid() ? marshalling.holes.add("items", value) : "NULL", span};
  return evaluate_in_c(body, marshalling, text, c_type(context, marshalling.origin, "const void *"),
                       "copy");
}

}  // namespace

void remember_originals(Body& body, Marshalling& marshalling, const core::Member& slot,
                        sil::ValueId value) {
  Specialisation& context = body.context;
  const core::Crossing& crossing = context.source.crossings[slot.crossing];
  if (crossing.form == CopyForm::record) {
    return for_each_member(body, slot, value, [&](const core::Member& member, sil::ValueId field) {
      remember_originals(body, marshalling, member, field);
    });
  }
  const bool is_optional = crossing.form == CopyForm::option;
  const core::Crossing& bare = is_optional ? context.source.crossings[crossing.element] : crossing;
  if (!has_layout_of_c(context.source, bare)) return;
  // An array in a struct that came by value is gone after the call.
  if (slot.place.value.text.find("`.") != std::string::npos && !capacity_of(slot.place).empty())
    return;
  const auto copy_of = [&](sil::ValueId contents) {
    return Values{pointer_to_copy(body, marshalling, bare, contents, slot.place.span)};
  };
  const Values copy = is_optional
                          ? match_option(body, context.closed_type(crossing.type), value, copy_of)
                          : copy_of(value);
  const core::Text original{contents_of(slot.place.value), slot.place.span};
  const sil::TypeId pointer = c_type(context, marshalling.origin, "const void *");
  marshalling.copies.push_back(
      {copy.front(), evaluate_in_c(body, marshalling, original, pointer, "original")});
}

void copy_arrays_back(Body& body, Marshalling& marshalling, const core::Member& slot,
                      sil::ValueId value) {
  Specialisation& context = body.context;
  const core::Crossing& crossing = context.source.crossings[slot.crossing];
  if (!core::has_part(context.source, slot.crossing, CopyForm::array)) return;
  if (crossing.form == CopyForm::record) {
    for_each_member(body, slot, value, [&](const core::Member& member, sil::ValueId field) {
      copy_arrays_back(body, marshalling, member, field);
    });
  } else if (crossing.form == CopyForm::option) {
    core::Member inner{slot.name, slot.place, crossing.element};
    inner.place.indirect = context.source.crossings[crossing.element].is_by_value();
    match_option(body, context.closed_type(crossing.type), value, [&](sil::ValueId contents) {
      if (contents.valid()) copy_arrays_back(body, marshalling, inner, contents);
      return Values();
    });
  } else if (crossing.form == CopyForm::array && !slot.place.read_only &&
             !core::ends_in_null(slot.place)) {
    core::Member back = slot;
    back.place.value = {contents_of(slot.place.value)};
    if (capacity_of(back.place).empty()) back.place.capacity = contents_of(back.place.length);
    back.place.length = {};
    write_to_c(body, marshalling, back, value);
  }
}

}  // namespace tenon::specialise
