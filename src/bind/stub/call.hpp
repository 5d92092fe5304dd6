#pragma once

#include "bind/stub/signature.hpp"
#include "bind/stub/types.hpp"

namespace tenon::bind::stub {

/// What is known of a function that C calls, while its slots are guessed.
struct Call {
  Types& types;
  const CFunction& function;
  Notes& notes;
  Signature signature{function.type};
  /// The caller's buffer that ML fills, where nothing yet says how much of it was used.
  std::optional<Signature::Index> uncounted_buffer{};

  /// The first parameter that is a handle, by its label. Empty if there is none.
  std::string owner() const;
  /// The marker for a result that C gets a pointer into, with a guess for the reader.
  std::string lifetime(const std::string& label, const CType& pointer, const MlType& type);
  /// A parameter is a string, which a result could point into.
  bool takes_string() const;
};

}  // namespace tenon::bind::stub
