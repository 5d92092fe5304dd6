#pragma once

#include <optional>

#include "elaborate/types/types.hpp"

namespace tenon::elaborate {

/// Why two types cannot be made equal.
struct Clash {
  enum class Kind {
    different,
    circular,           // an unknown would contain itself
    no_equality,        // `culprit` does not admit equality
    escaping_variable,  // `culprit` is a type variable that would leave its declaration
    escaping_tycon,     // `culprit` was declared after the unknown that it would solve
  };

  Kind kind = Kind::different;
  /// The whole types.
  TypeId expected{};
  TypeId found{};
  /// The first parts of them that disagree, with links not yet followed.
  TypeId expected_part{};
  TypeId found_part{};
  TypeId culprit{};
};

/// Makes the two types equal, on behalf of the text at `site`. After a clash it still unifies the
/// other parts, so that a message can show just what differs.
std::optional<Clash> unify(Types& types, TypeId expected, TypeId found, Span site);

/// Whether a type without unknowns admits equality, given that its generic parameters do.
bool admits_equality(Types& types, TypeId type);

}  // namespace tenon::elaborate
