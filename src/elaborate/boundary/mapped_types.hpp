#pragma once

#include "elaborate/boundary/c_signature.hpp"

/// The items of an export clause that give an ML type a C type of the header's.
namespace tenon::elaborate {

/// Declares them all before it fills in any, so that their order does not matter. Each callback's
/// name becomes a type in `environment`, which is the one that `scope` has.
void declare_mapped_types(const BoundaryScope& scope, Environment& environment,
                          const std::vector<const syntax::ExportItem*>& items);

}  // namespace tenon::elaborate
