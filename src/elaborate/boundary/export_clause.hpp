#pragma once

#include "elaborate/elaboration.hpp"

namespace tenon::elaborate {

/// Joins the export clauses of all files into `Program::exports`. `scope` is what the program's
/// last declaration leaves.
void elaborate_exports(Elaboration& context, const Environment& scope);

/// Whether some clause has a `datatype`, `struct` or `exception` item for a generated header.
bool has_rich_items(const Elaboration& context);

}  // namespace tenon::elaborate
