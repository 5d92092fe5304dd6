#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "sil/program.hpp"

/// What can be told about a primitive from the look of its text.
namespace tenon::mil {

/// The part of a primitive's text that is the expression for its one result: all of a constant's
/// text, or what stands between "`r` =" and ";". Absent if the text has another form.
std::optional<std::string_view> expression_text(const sil::Primitive& primitive);

/// If a pure primitive's text only assigns an expression to each of its several results, a
/// primitive for each of them. Otherwise, none. Each may then be moved or dropped by itself, so
/// none may call or set anything: that could leave something for a later one to read.
std::vector<sil::Primitive> split_by_result(const sil::Primitive& primitive);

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
  /// It may run a callback, whose exception is then pending when it returns.
  bool may_call_back = false;
  /// It reads all its arguments before it sets a result, so the two may share variables.
  bool reads_first = false;
  /// For each SIL argument.
  std::vector<Freedom> arguments{};
  /// For each SIL result: the text hands its address on, so a compiler counts it as used.
  std::vector<bool> result_escapes{};
};

PrimitiveUsage usage_of(const sil::Program& program, const sil::Primitive& primitive);

}  // namespace tenon::mil
