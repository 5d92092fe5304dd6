#pragma once

#include <optional>

#include "ada/macros/reader.hpp"
#include "backend/boundary.hpp"
#include "backend/holes.hpp"
#include "mil/primitive_usage.hpp"

namespace tenon::ada {

using backend::hole;
using backend::is_finalised;
using backend::is_sequence;
using backend::is_string;

/// The holes that stand for `TN_CELL` and `TN_CONTENTS`.
inline constexpr const char* cell_hole = "`TN_CELL`";
inline constexpr const char* contents_hole = "`TN_CONTENTS`";

/// A primitive's macro, made ready once for all its expansions.
struct Prepared {
  const sil::Primitive& primitive;
  /// It comes from a user's template, or calls the host: it may do anything that Ada can.
  bool is_foreign = false;
  mil::PrimitiveUsage usage{};
  /// Whole statements. Where the text is one expression, they are `RESULT := EXPRESSION;`.
  Tokens tokens{};
  /// Its direct names, and among them those of its labels, loops and blocks. All are folded.
  Words names{};
  Words labels{};
  /// The holes that the text does more with than pass or store them. Ada would compute with a
  /// literal there as it compiles, exactly, and refuse a result that is out of range.
  Words computed_holes{};

  bool mentions(std::string_view spelling) const;
};

Prepared prepare(const sil::Program& program, const sil::Primitive& primitive,
                 const Macros::Reading& macro, const Sources& sources);

}  // namespace tenon::ada
