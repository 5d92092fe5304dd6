#pragma once

#include "specialise/specialisation.hpp"

/// Every ML function takes one value and returns one. Until lambda lifting, its SIL function
/// mentions the locals of the functions around it, and its closure captures nothing.
namespace tenon::specialise {

/// Adds a function of the type `arrow`, and stands in its empty body.
sil::Builder add_function(Specialisation& context, sil::Function heading, MonoId arrow);

/// The function's id. On the first call, its body joins the work that is pending.
sil::FunctionId demand(Specialisation& context, KnownFunction& function);

/// A closure of a `fn` expression.
sil::ValueId anonymous_function(Body& body, core::ExpressionId lambda);

/// Writes the bodies that are pending, and those that they demand.
void finish_functions(Specialisation& context);

}  // namespace tenon::specialise
