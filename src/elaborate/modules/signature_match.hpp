#pragma once

#include "elaborate/elaboration.hpp"

namespace tenon::elaborate {

/// Which of a signature's flexible types become new abstract ones.
enum class Hiding {
  none,
  phantoms,  // those whose definition leaves out a parameter, as `type 'a t = int` does
  all,
};

/// Where a structure meets a signature.
struct Ascription {
  Span span{};
  /// What messages call the structure.
  std::string subject{};
  Hiding hiding = Hiding::none;
};

/// Checks that a structure has all that a signature specifies (the Definition's section 5.6), and
/// returns the structure as it is seen through the signature.
///
/// No code is needed for that: each name keeps its referent, and gets the specified type. The
/// only tycons that it makes are those that hide a type.
Environment match_signature(Elaboration& context, const Environment& scope,
                            const Environment& members, const Signature& signature,
                            const Ascription& ascription);

}  // namespace tenon::elaborate
