#pragma once

#include "specialise/specialisation.hpp"

/// `exn` is one datatype, with a constructor for each instance of an exception that is used.
namespace tenon::specialise {

void declare_exception(Body& body, core::ExceptionId exception);

/// The exception as `scope` sees it, with its constructor.
const ExceptionInstance& find_exception(Specialisation& context, Scope& scope,
                                        core::ExceptionId exception);

/// `argument` is absent for a constant exception.
sil::ValueId make_exception(Body& body, core::ExceptionId exception, sil::ValueId argument = {});

/// The function that implements `exception_name` or `exception_text`.
sil::FunctionId exception_reader(Specialisation& context, core::Intrinsic intrinsic);

/// Writes the bodies of those functions, once all exceptions are known.
void finish_exception_readers(Specialisation& context);

}  // namespace tenon::specialise
