#pragma once

#include <deque>
#include <map>
#include <string>
#include <vector>

#include "specialise/scope.hpp"
#include "specialise/specialise.hpp"
#include "specialise/types/layouts.hpp"

namespace tenon::specialise {

/// Thrown after an error has been reported, where translation cannot go on.
struct Abandoned {};

/// Counts the expressions that are translated, in all instances together.
inline Budget code_budget(const core::Program& source) {
  constexpr std::size_t allowance = 2'000'000;
  constexpr std::size_t per_expression = 4;
  return {allowance + per_expression * source.expressions.size(),
          "the copies of the program's polymorphic code are too large", "expressions"};
}

/// A SIL function whose body is still to be written.
struct PendingLambda {
  sil::FunctionId function;
  core::ExpressionId lambda;
  Scope* scope;
};

/// What the parts of the translation share.
struct Specialisation {
  const core::Program& source;
  const Sources& sources;
  Options options;
  Diagnostics& diagnostics;

  Budget code_size = code_budget(source);
  /// The latest of the user's phrases that was begun. A limit that is passed is reported there.
  Span place{};

  sil::Program target{};
  MonoTypes types{source};
  TypeNames names{source, types};
  Layouts layouts{source, types, names, target};

  Scope top_level{};
  std::deque<Scope> instances{};
  std::deque<Generic> generics{};
  std::deque<PendingLambda> pending_lambdas{};
  /// The functions that evaluate top-level declarations, by the position of the declaration.
  std::multimap<std::size_t, sil::FunctionId> initialisers{};

  IdMap<core::PrimitiveId, sil::PrimitiveId> primitives{};
  /// The function around each used primitive that converts some value.
  IdMap<core::PrimitiveId, sil::FunctionId> converting_primitives{};
  /// The constructor of each used callback's box, and the callback.
  IdMap<core::CallbackId, std::pair<sil::ConstructorId, sil::CallbackId>> callbacks{};

  // What is made once for the crossings of C's own types.
  std::map<std::pair<core::TemplateId, std::string>, sil::TypeId> c_types{};
  std::map<core::CrossingId, sil::ConstructorId> handle_boxes{};
  std::map<core::CrossingId, sil::FunctionId> variant_readers{};
  std::map<std::pair<core::CrossingId, core::Lifetime>, sil::FunctionId> variant_writers{};
  /// Some result lasts until a handle is released.
  bool has_owners = false;

  IdMap<MonoId, sil::FunctionId> equalities{};
  /// The types whose equality function has no body yet.
  std::vector<MonoId> pending_equalities{};

  /// The functions for `exception_name` and `exception_text`, once they are used.
  std::map<core::Intrinsic, sil::FunctionId> exception_readers{};
  /// The exceptions whose argument is their message.
  std::vector<sil::ConstructorId> text_exceptions{};
  /// The user's other exceptions that have an argument, and its type.
  std::vector<std::pair<sil::ConstructorId, MonoId>> users_payloads{};

  MonoId closed_type(core::TypeId type) { return types.instantiate(type, top_level.substitution); }
  MonoId default_int() {
    return types.constant(source.builtins.scalars[static_cast<std::size_t>(source.default_int)]);
  }
  MonoId vector_of(MonoId element) { return types.constructed(source.builtins.vector, element); }
  bool in_basis(Span span) const { return span.file.valid() && sources[span.file].library; }
  void work_on(Span span) {
    if (span.file.valid() && !in_basis(span)) place = span;
  }
};

/// A value, or the fields of a record that is built only if it is needed whole.
struct Operand {
  MonoId type;
  sil::ValueId value{};
  Values fields{};
};

/// The translation of one function, at the point that it has reached.
struct Body {
  Specialisation& context;
  Scope& scope;
  sil::Builder code;
  /// What anonymous functions in here are named after.
  std::string name{};
  /// This point is in a function or a loop, so it can be reached more than once.
  bool repeats = true;

  MonoId type(core::TypeId declared) const {
    return context.types.instantiate(declared, scope.substitution);
  }
  sil::ValueId unit() const {
    return context.target.data_constant(context.target.unit_constructor);
  }

  sil::ValueId whole(const Operand& operand) {
    if (operand.value.valid()) return operand.value;
    return code.construct(context.layouts.record_constructor(operand.type), operand.fields);
  }
  Operand field(const Operand& record, std::size_t index) {
    return {context.types[record.type].parts[index],
            record.value.valid() ? code.select(record.value, index) : record.fields[index]};
  }
  Values fields(const Operand& record) {
    Values values;
    for (std::size_t index = 0; index < context.types[record.type].parts.size(); ++index) {
      values.push_back(field(record, index).value);
    }
    return values;
  }
};

}  // namespace tenon::specialise
