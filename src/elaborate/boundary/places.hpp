#pragma once

#include "elaborate/elaboration.hpp"

/// Finds where in C a member or a slot is, from its holes or the place that it states:
///
///     "p->data[p->size]"     a pointer and a length
///     "out[*used of room]"   the same, copied to where there is room for so many
///     "name[]"               an array, whose size is its capacity
///     "visit(user)"          a function pointer and its context
namespace tenon::elaborate {

/// What a slot is to the C function.
enum class SlotRole { parameter, result };

/// What the text and the markers say by themselves, with no check of what the text names.
core::CPlace place_as_stated(Elaboration& context, const syntax::TemplateSlot& written,
                             core::CrossingId crossing);

core::CPlace place_of_member(Elaboration& context, const syntax::TemplateSlot& written,
                             core::CrossingId crossing);

/// A result that has no hole and states no place is what the function returns. A parameter without
/// either has an empty `value`.
core::CPlace place_of_slot(Elaboration& context, const syntax::TemplateSlot& written,
                           core::CrossingId crossing, const core::Prototype& prototype,
                           SlotRole role);

/// The parameter whose hole is this, or null.
const core::PrototypeParameter* find_hole(const core::Prototype& prototype,
                                          const std::string& hole);

std::string source_of(const Elaboration& context, Span span);

}  // namespace tenon::elaborate
