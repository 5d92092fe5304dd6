#pragma once

#include "specialise/specialisation.hpp"

namespace tenon::specialise {

/// Wraps each exported value in a function whose parameters and results are those of its C
/// function.
sil::Component translate_exports(Specialisation& context, const core::ExportClause& clause);

}  // namespace tenon::specialise
