#include "elaborate/boundary/slot_checks.hpp"

#include <algorithm>

#include "core/crossing_facts.hpp"

namespace tenon::elaborate {
namespace {

// Each `flaw` function gives what is wrong, or null.

bool is_parameter_hole(const std::string& text, const core::Prototype& prototype) {
  return std::ranges::any_of(prototype.parameters, [&](const auto& parameter) {
    return text == '`' + parameter.name + '`';
  });
}

const char* flaw_in_place(const core::CPlace& place, const core::Prototype& prototype,
                          Caller caller) {
  for (const std::string* text :
       {&place.value.text, &place.length.text, &place.capacity, &place.data}) {
    const bool may_be_returned = text == &place.value.text || text == &place.length.text;
    if (*text == core::returned_hole && may_be_returned) continue;
    if (text->find(core::returned_hole) != std::string::npos) {
      return "`return` can only be the whole of a place, or of its length";
    }
    if (caller == Caller::ml && text->find('`') != std::string::npos &&
        !(may_be_returned && is_parameter_hole(*text, prototype))) {
      return "where ML calls C, a place can only be a whole parameter, or `*parameter`";
    }
  }
  if (place.value.text.starts_with('[')) return "this place needs a name before its brackets";
  const bool is_pointer =
      is_parameter_hole(place.value.text, prototype) || place.value.text == core::returned_hole;
  return place.is_array && is_pointer ? "this is a pointer, whose brackets must give a size"
                                      : nullptr;
}

/// Whether C is given a pointer to memory, or a handle where `counts_handles` is set.
bool gives_pointer(const core::Program& program, const core::Member& slot, bool counts_handles) {
  if (slot.place.indirect) return true;
  const bool is_copied = !slot.place.capacity.empty() || slot.place.is_array;
  return core::has_part(program, slot.crossing, [&](core::CrossingId id) {
    const core::Crossing& part = program.crossings[id];
    if (part.form == CrossingForm::handle) return counts_handles;
    if (part.form == CrossingForm::option) return program.crossings[part.element].is_by_value();
    const auto is_indirect = [](const core::Member& member) { return member.place.indirect; };
    return (part.is_sequence() && !(is_copied && id == slot.crossing)) ||
           !part.tag_member.empty() || std::ranges::any_of(part.members, is_indirect);
  });
}

const char* flaw_in_markers(const core::Program& program, const core::Member& slot, Flow flow,
                            Caller caller) {
  const core::CPlace& place = slot.place;
  if (flow == Flow::into_ml) {
    if (place.lifetime) return "only what ML gives to C can have a lifetime";
    return place.cut ? "only what ML gives to C can be cut" : nullptr;
  }
  if (place.releases) return "`release` is only for a handle that C gives to ML";
  if (place.cut && place.capacity.empty() && !place.is_array) {
    return "`cut` is only for what is copied to a buffer";
  }
  const bool is_allocated =
      place.lifetime && place.lifetime->kind == core::Lifetime::Kind::allocated;
  const auto is_datatype = [&](core::CrossingId id) {
    return program.crossings[id].form == CrossingForm::variant &&
           core::is_struct(program.crossings[id]);
  };
  if (is_allocated && place.lifetime->text.find('`') != std::string::npos &&
      (caller == Caller::ml || core::has_part(program, slot.crossing, is_datatype))) {
    return "the allocator of a datatype, or of an argument of C's, cannot name a parameter";
  }
  if (place.lifetime && !gives_pointer(program, slot, !is_allocated)) {
    return "this value has no pointer for the marker to apply to";
  }
  return nullptr;
}

}  // namespace

void check_slot(Elaboration& context, const core::Member& slot, const core::Prototype& prototype,
                Caller caller, SlotRole role) {
  const bool is_given = (role == SlotRole::parameter) == (caller == Caller::c);
  const char* flaw = flaw_in_place(slot.place, prototype, caller);
  if (flaw == nullptr) {
    flaw =
        flaw_in_markers(context.program, slot, is_given ? Flow::into_ml : Flow::out_of_ml, caller);
  }
  if (flaw != nullptr) context.error(slot.place.span, flaw);
}

}  // namespace tenon::elaborate
