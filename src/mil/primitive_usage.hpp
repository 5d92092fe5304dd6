#pragma once

#include <vector>

#include "mil/macro_reader.hpp"

/// How MIL may use a primitive, given the facts about its macro.
namespace tenon::mil {

/// What may stand in a place, from the least to the most.
enum class Freedom {
  /// Nothing looks at it.
  unused,
  /// A variable of its own, because the text may change it.
  copy,
  /// A variable, a constant or a field of one: it may be evaluated many times.
  cheap,
  /// Anything that has no effect and reads no state: it may be evaluated late, or never.
  pure,
  any,
};

struct PrimitiveUsage {
  /// Otherwise it is a `Macro`.
  bool is_expression = false;
  /// Otherwise its expression has whatever type the target gives it, until it is assigned.
  bool has_exact_type = false;
  /// It may run a callback, whose exception is then pending when it returns.
  bool may_call_back = false;
  /// It reads all its arguments before it sets a result, so the two may share variables.
  bool reads_first = false;
  /// For each SIL argument.
  std::vector<Freedom> arguments{};
  /// For each SIL result: the text hands its address on, so a compiler counts it as used.
  std::vector<bool> result_escapes{};
};

PrimitiveUsage usage_of(const sil::Program& program, const sil::Primitive& primitive,
                        const MacroFacts& facts);

}  // namespace tenon::mil
