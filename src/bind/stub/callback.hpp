#pragma once

#include "bind/stub/signature.hpp"
#include "bind/stub/types.hpp"

namespace tenon::bind::stub {

/// A function of C's that ML calls through a pointer.
struct Callback {
  Signature signature;

  std::string in_clause(const std::string& name) const;
  std::string in_ml(const std::string& name) const;
  /// Its ML type, without abbreviations.
  std::string structure() const;
};

/// Absent if ML cannot call such a function.
std::optional<Callback> guess_callback(Types& types, const CType& function, bool has_context,
                                       Notes& notes);

/// A clause's prototype cannot spell this result.
bool returns_bare_declarator(const CType& function);

}  // namespace tenon::bind::stub
