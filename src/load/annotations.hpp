#pragma once

#include "elaborate/options.hpp"
#include "support/diagnostic.hpp"
#include "syntax/name.hpp"

namespace tenon::load {

/// Applies one annotation of a project file. Those that do not concern matches change nothing,
/// and one that MLton does not define either gets a warning.
void apply_annotation(const syntax::Literal& annotation, elaborate::Warnings& warnings,
                      Diagnostics& diagnostics);

}  // namespace tenon::load
