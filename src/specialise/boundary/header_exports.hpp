#pragma once

#include "specialise/specialisation.hpp"

namespace tenon::specialise {

/// Adds to `component` the functions and variables that implement a header of the user's.
void translate_header_exports(Specialisation& context, const core::ExportClause& clause,
                              sil::Component& component);

}  // namespace tenon::specialise
