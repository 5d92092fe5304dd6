#pragma once

#include "elaborate/boundary/public_types.hpp"

namespace tenon::elaborate {

/// What an export clause says of types.
struct ClauseTypes {
  Elaboration& context;
  const Environment& scope;
  const std::vector<core::ExportedType>& named;
  /// Present if the clause has rich items.
  std::optional<PublicTypeChooser>& chooser;
};

/// Null unless an item names this type.
const core::ExportedType* find_exported_type(Types& types,
                                             const std::vector<core::ExportedType>& named,
                                             TypeId type);

/// Checks that each part of an exported value's type, which is `written` there, can cross from
/// where it stands. Gives the type with its converted parts marked, which is absent after an error.
TypeId place_exported_type(const ClauseTypes& clause, TypeId type, Span written,
                           const Reach& reach);

}  // namespace tenon::elaborate
