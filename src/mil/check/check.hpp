#pragma once

#include <vector>

#include "mil/pipeline.hpp"

/// MIL's checker. Each check throws an `InternalError` that names the function.
namespace tenon::mil {

/// The types of a function's SIL parameters, which the lowering discards with its blocks.
struct Signature {
  std::vector<TypeId> parameters{};
  /// It keeps the parameters of unit shape.
  bool is_root = false;
};

using Signatures = IdMap<FunctionId, Signature>;

Signatures signatures_of(const sil::Program& source);

/// A program, and what is claimed of it.
struct Claims {
  const Program& program;
  const Signatures& signatures;
  Forms forms;
};

/// Checks that edges and labels lead somewhere, that each variable is set before it is read on
/// every path, that types agree, and that the claimed forms hold.
void check(const Claims& claims, const Draft& draft);

/// The same for each finished function, and the claims about the program as a whole.
void check(const Claims& claims);

}  // namespace tenon::mil
