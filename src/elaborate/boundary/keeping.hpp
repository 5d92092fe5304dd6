#pragma once

#include "elaborate/elaboration.hpp"

namespace tenon::elaborate {

/// Whether a marker is `scoped` or `per`.
bool is_about_keeping(const syntax::SlotMarker& marker);

/// Sets how long the target may use each closure and handle among a primitive's parameters, from
/// the markers of the slots that they were written as. Reports those that make no sense.
void settle_keeping(Elaboration& context, const std::vector<syntax::TemplateSlot>& written,
                    core::Primitive& primitive);

}  // namespace tenon::elaborate
