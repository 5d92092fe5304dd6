#pragma once

#include <functional>

#include "elaborate/elaboration.hpp"

namespace tenon::elaborate {

/// Elaborates the items of an export clause that implement a header of the user's, and passes over
/// the others. `claim` is told each name that the linker will see.
void elaborate_header_exports(Elaboration& context, const Environment& scope,
                              const std::vector<const syntax::ExportItem*>& items,
                              const std::function<void(const syntax::Literal&)>& claim,
                              core::ExportClause& clause);

/// The outcomes, and then those that they name with `with`, and so on.
std::vector<const syntax::Outcomes*> with_shared(
    Elaboration& context, const std::vector<const syntax::ExportItem*>& items,
    const syntax::Outcomes& own);

/// The use of an exported value at the type that the clause gives it. Absent after an error.
core::ExpressionId use_exported(Elaboration& context, const Environment& scope,
                                const syntax::LongName& name, TypeId type);

}  // namespace tenon::elaborate
