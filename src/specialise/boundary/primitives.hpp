#pragma once

#include "specialise/specialisation.hpp"

/// Calls that go out to a template's text.
namespace tenon::specialise {

sil::PrimitiveId import_primitive(Specialisation& context, const core::Primitive& declared,
                                  std::vector<sil::Slot> parameters,
                                  std::vector<sil::Slot> results);

/// Brings over the templates and every intrinsic. Other primitives follow when they are used.
void import_intrinsics(Specialisation& context);

/// A template's constant is applied to `()`.
void apply_primitive(Body& body, core::PrimitiveId primitive, const Operand& argument,
                     MonoId result, Destination destination);

/// Applies a `core::Operator`.
void apply_operator(Body& body, core::Intrinsic intrinsic, const Operand& argument, MonoId result,
                    Destination destination);

}  // namespace tenon::specialise
