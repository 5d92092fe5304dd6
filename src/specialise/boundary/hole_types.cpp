#include "specialise/boundary/hole_types.hpp"

#include <algorithm>

#include "core/crossing_facts.hpp"
#include "specialise/boundary/c_phrases.hpp"
#include "specialise/boundary/outward_call.hpp"

namespace tenon::specialise {
namespace {

using HoleForm = core::Crossing::Form;

/// A slice, and an option of a pointer, have the C type of what is in them.
core::CrossingId without_wrappers(const core::Program& program, core::CrossingId id) {
  const core::Crossing& crossing = program.crossings[id];
  const bool is_wrapper =
      crossing.form == HoleForm::slice ||
      (crossing.form == HoleForm::option && !program.crossings[crossing.element].is_by_value());
  return is_wrapper ? without_wrappers(program, crossing.element) : id;
}

}  // namespace

std::string pointee_of_hole(Specialisation& context, core::CrossingId id) {
  const core::Crossing& crossing = context.source.crossings[without_wrappers(context.source, id)];
  if (crossing.form == HoleForm::string) return "char";
  return crossing.element.valid() ? type_of_hole(context, crossing.element) : "";
}

std::string type_of_hole(Specialisation& context, core::CrossingId id) {
  id = without_wrappers(context.source, id);
  const core::Crossing& crossing = context.source.crossings[id];
  if (crossing.form == HoleForm::function) {
    return pointer_type(context.source.signatures[crossing.signature].prototype);
  }
  const std::string pointee = pointee_of_hole(context, id);
  if (pointee.empty()) return natural_type(context, id);
  return pointee + (pointee.ends_with('*') ? "*" : " *");
}

std::string type_of_result_hole(Specialisation& context, core::CrossingId id) {
  id = without_wrappers(context.source, id);
  const core::Crossing& crossing = context.source.crossings[id];
  const std::string pointee = pointee_of_hole(context, id);
  const bool has_bytes =
      crossing.is_sequence() && crossing.element.valid() && is_byte(context, crossing.element);
  if (crossing.form == HoleForm::buffer) return has_bytes ? "void *" : type_of_hole(context, id);
  if (crossing.form == HoleForm::handle || has_bytes || pointee.ends_with('*'))
    return "const void *";
  return (pointee.empty() ? "" : "const ") + type_of_hole(context, id);
}

bool has_pointers(const core::Program& program, core::CrossingId id) {
  const core::Crossing& crossing = program.crossings[id];
  if (crossing.form == HoleForm::variant) return core::is_struct(crossing);
  if (crossing.form != HoleForm::record) {
    return crossing.form != HoleForm::scalar && crossing.form != HoleForm::foreign;
  }
  return std::ranges::any_of(crossing.members, [&](const core::Member& member) {
    return member.place.indirect || has_pointers(program, member.crossing);
  });
}

}  // namespace tenon::specialise
