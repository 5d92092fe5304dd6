#pragma once

#include "specialise/specialisation.hpp"

namespace tenon::specialise {

/// The value of a `core::Delay`, whose body becomes a function without parameters of its own.
sil::ValueId suspend(Body& body, core::ExpressionId delay);

/// A suspension of this type that has `value` already.
sil::ValueId evaluated(Body& body, sil::ValueId value, MonoId type);

Operand force(Body& body, const Operand& suspension);

/// Binds the variables of a `core::LetLazy`.
void declare_suspensions(Body& body, const std::vector<core::SuspensionBinding>& bindings);

/// A program may hold values of a suspension's type though it makes and forces none, as when a host
/// hands one back. This has the passes for suspensions run on it too.
void finish_suspensions(Specialisation& context);

}  // namespace tenon::specialise
