#pragma once

#include <functional>

#include "optimise/flow/value_flow.hpp"

namespace tenon::optimise {

/// A new datatype with the same name, and constructors like those of `original`, in their order.
/// For a suspension type, another with the same contents.
sil::TypeId copy_datatype(sil::Program& program, sil::TypeId original);

/// Gives every tracked place the type of its class, and mends the constants, the constructors that
/// operations name, and the datatypes' fields to suit.
///
/// `choose` is asked once for each class of a datatype, a suspension type or a closure type. For
/// the first two it gives any type of the same shape, and for the last any datatype, which is left
/// as it is. The parts of classes that get the same type must come to have the same types.
void retype_by_class(sil::Program& program, ValueFlow& flow,
                     const std::function<sil::TypeId(ClassId)>& choose);

}  // namespace tenon::optimise
