#pragma once

#include "sil/program.hpp"
#include "support/contract.hpp"

namespace tenon::sil {

/// What a pass over SIL may need to be true of the program, or may make true.
enum class Form {
  /// No value is a closure. Until then, the program is higher order.
  first_order,
  /// No value is a suspension. Until then, the program may be lazy.
  eager,
  /// There is no `Rebuild`, `FieldRef` or `LocalRef`, so a field never changes.
  immutable_fields,
  /// No function can reach itself by tail calls alone.
  no_tail_cycles,
};

using Forms = FactSet<Form>;

/// What holds of a program that has just been specialised.
inline constexpr Forms specialised_forms{Form::immutable_fields};
/// What the lowering to MIL needs.
inline constexpr Forms final_forms{Form::first_order, Form::eager, Form::no_tail_cycles};

/// Throws `InternalError` unless each of the claims is true of the program.
void check_forms(const Program& program, Forms claims);

}  // namespace tenon::sil
