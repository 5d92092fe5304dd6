#pragma once

#include "elaborate/phrases/pattern.hpp"

/// The `lazy` marker, as SML/NJ has it:
///
///     datatype lazy t = C of a    datatype u = C of a withtype t = u susp, and `C x` is `$ (C x)`
///     fun lazy f p = e            fun f x = delay (case x of p => force e)
///     val lazy p = e              val p = delay (force e)
namespace tenon::elaborate {

/// The name under which an environment has what a lazy datatype's suspensions hold, so that a
/// signature can specify it. No program can write it.
std::string forced_type_name(const std::string& name);
/// The reverse.
std::string declared_type_name(const std::string& forced);
/// Whether this is what the suspensions of a lazy datatype hold.
bool is_forced_type(Elaboration& context, const TypeStructure& type);

TypeId suspension_type(Elaboration& context, TypeId contents);
/// The contents of a suspension type, and the type of an error for any other.
TypeId suspended_type(Elaboration& context, TypeId type);

/// What `type` is a suspension of, if that is a lazy datatype. Otherwise null.
const core::Constructed* lazy_datatype_of(Elaboration& context, TypeId type);
/// Whether this is the meaning that `datatype lazy` gave to a name.
bool is_lazy_datatype(Elaboration& context, const TypeStructure& type);

/// Reports the phrase at `span` and returns false unless its type is that of a suspension, as the
/// declaration that starts with `keywords` demands.
bool expect_suspension(Elaboration& context, const Environment& scope, TypeId type, Span span,
                       std::string_view keywords);

/// The right side of `val lazy`.
core::ExpressionId elaborate_lazily(Elaboration& context, const Environment& scope,
                                    syntax::ExpressionId value);

/// Makes a function that gives a suspension do nothing, not even match, until that is forced.
void make_lazy(Elaboration& context, core::FunctionBinding& function);

/// The bindings of `val rec lazy`, as one declaration of the variables that `binder` gains.
core::ValueDeclaration infer_suspensions(Elaboration& context, const Environment& scope,
                                         PatternElaborator& binder,
                                         const std::vector<syntax::ValueBinding>& bindings);

}  // namespace tenon::elaborate
