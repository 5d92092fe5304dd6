#pragma once

#include "elaborate/boundary/places.hpp"
#include "elaborate/boundary/template_scope.hpp"

/// The parameters and results of a template's items. Each function reports what is wrong.
namespace tenon::elaborate {

/// Whether a value of this type needs more than a `sil::Slot` to cross as the slot says.
bool needs_conversion(Elaboration& context, const syntax::TemplateSlot& written, TypeId type,
                      SlotRole role);

/// For such a slot in a template that is not C's.
void refuse_conversion(TemplateScope& scope, const syntax::TemplateSlot& written, TypeId type,
                       SlotRole role);

/// Fills in the slots of a primitive that has its text. The place of a slot that is converted has
/// no `value` where the value is in the slot's own hole.
void elaborate_primitive_slots(TemplateScope& scope,
                               const std::vector<syntax::TemplateSlot>& parameters,
                               const std::vector<syntax::TemplateSlot>& results,
                               core::Primitive& primitive);

}  // namespace tenon::elaborate
