#pragma once

#include "elaborate/boundary/c_signature.hpp"

namespace tenon::elaborate {

/// Absent after an error.
std::optional<core::ExportedVariable> elaborate_variable(const BoundaryScope& scope,
                                                         const syntax::VariableExport& written,
                                                         Span span);

}  // namespace tenon::elaborate
