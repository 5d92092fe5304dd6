#pragma once

#include <optional>
#include <string>
#include <vector>

#include "backend/boundary.hpp"
#include "c/emit.hpp"
#include "c/macros/reader.hpp"
#include "c/runtime/support_code.hpp"
#include "sil/program.hpp"

namespace tenon::c {

using backend::has_data;
using backend::is_finalised;
using backend::is_sequence;
using backend::is_string;
using backend::is_users;

/// A primitive's macro, made ready once for all its expansions.
struct Prepared {
  /// A primitive that calls the host has its slots named here, by position.
  sil::Primitive primitive;
  /// It comes from a user's template, or calls the host: it may do anything that C can.
  bool is_foreign = false;
  MacroTokens tokens{};
  std::optional<Block> statements{};
  /// Empty unless the text is one expression.
  MacroTokens expression_tokens{};
  std::optional<Expression> expression{};
  /// The identifiers in the text, apart from fields.
  Words words{};
  std::vector<std::string> labels{};
  /// The holes that C converts to the right type wherever they stand, as it does an argument.
  Words converted_holes{};
  /// The string results to which the text assigns a `tn_string`, so that no copy follows.
  Words finished_strings{};

  bool mentions(std::string_view spelling) const;
};

Prepared prepare(const sil::Primitive& primitive, const Macros::Reading& macro,
                 const Sources& sources, const SupportCode& support, const Options& options);

/// Whether text from there gets `#line` marks.
bool is_marked(const Span& span, const Sources& sources, const Options& options);

}  // namespace tenon::c
