#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/crossing.hpp"
#include "core/public_type.hpp"
#include "core/term.hpp"

namespace tenon::core {

using CallbackId = Id<struct CallbackTag>;

/// A named parameter or result of a primitive or a callback.
struct Slot {
  std::string name;
  TypeId type;
  /// Set where the parameter was declared with a callback's name; `type` is then its arrow.
  CallbackId callback{};
  Keeping keeping{};
  /// Set where the value is converted on its way, which a `sil::Slot` alone cannot do.
  std::optional<Member> conversion{};
};

struct Callback {
  std::string name;
  Span span{};
  TemplateId origin{};
  std::vector<Slot> parameters{};
  std::vector<Slot> results{};
  Text signature{};
  CallbackTexts texts{};
  /// Set where some value is converted. This and `outcomes` then stand in for the slots.
  SignatureId conversions{};
  Outcomes outcomes{};
};

/// An exception that a macro names in `raise NAME`.
struct RaisedException {
  std::string name;
  ExceptionId exception;
};

/// A template's `val`. Only intrinsics are polymorphic, and in one type variable.
struct Primitive {
  std::string name;
  Span span{};
  TemplateId origin{};
  /// `val id : t = "expression"`: not a function, and `text` is an expression for its one result.
  bool constant = false;
  std::vector<Slot> parameters{};
  std::vector<Slot> results{};
  bool pure = false;
  std::optional<Intrinsic> intrinsic{};
  Text text{};
  std::vector<RaisedException> raises{};
};

struct ExportedType {
  std::string c_name;
  Span span{};
  TypeId type{};
};

struct ExportedValue {
  std::string c_name;
  Span span{};
  /// A use of the value at the monomorphic type that the clause states.
  ExpressionId value{};
  Outcomes outcomes{};
  /// Set for a function that tenon made up. One with an empty comment goes with the one before.
  std::optional<std::string> comment{};
  /// Its argument is the exception that ended the thread's latest call.
  bool reads_failure = false;
};

/// A function whose prototype the clause gives.
struct HeaderFunction {
  Span span{};
  ExpressionId value{};
  SignatureId signature{};
  Outcomes outcomes{};
};

struct ExportedVariable {
  Span span{};
  ExpressionId value{};
  /// Its C type, as a declaration has it.
  std::string type{};
  /// Has its C name.
  Member member{};
  std::optional<Initialiser> initialiser{};
};

struct ExportClause {
  Span span{};
  // What tenon writes a header for.
  std::vector<ExportedType> types{};
  std::vector<ExportedValue> values{};
  PublicTypes public_types{};
  /// The parts of those values' types that are converted. Each key is a link that stands in just
  /// one place, so one type may cross in several ways.
  std::map<TypeId, CrossingId> crossings{};

  // What implements a header of the user's.
  /// Holds the clause's headers and code. Absent if it has none of these items.
  TemplateId origin{};
  std::vector<HeaderFunction> functions{};
  std::vector<ExportedVariable> variables{};
  std::vector<Releaser> releasers{};
};

/// What exists before the Basis is read.
struct Builtins {
  /// Indexed by `Scalar`.
  std::vector<TyconId> scalars{};
  TyconId string{}, ref{}, array{}, vector{}, exn{}, boolean{}, list{}, option{};
  ConstructorId false_value{}, true_value{}, nil{}, cons{}, none{}, some{};
  /// `datatype 'a susp = $ of 'a`. Matching its constructor forces the suspension.
  TyconId suspension{};
  ConstructorId evaluated{};
  /// These have no declaration, and nor do the exceptions of templates.
  ExceptionId match{}, bind{}, overflow{}, div{}, subscript{}, size{}, fail{}, circular{};
};

/// The members of the Basis's `TopLevel` structure, which translation calls.
struct Hooks {
  /// `unit -> unit`: runs when an executable's last declaration has been evaluated.
  VariableId finish{};
  /// `exn -> unit`: reports an exception that escaped an executable, and exits.
  VariableId uncaught{};
  /// `exn -> string`: the message of an exception that escaped an export.
  VariableId describe{};

  // The members of the Basis's `Marshal`, in a program that has `crossings`. Those of its other
  // helpers have long names, such as `Walk.head`.
  std::map<std::string, VariableId> marshal{};
  std::map<std::string, ExceptionId> misfits{};
  TyconId slice{}, buffer{};
};

struct Program {
  Arena<TypeId, Type> types;
  Arena<TyconId, Tycon> tycons;
  Arena<ConstructorId, Constructor> constructors;
  Arena<VariableId, Variable> variables;
  Arena<ExceptionId, Exception> exceptions;
  Arena<PatternId, Pattern> patterns;
  Arena<ExpressionId, Expression> expressions;
  Arena<DeclarationId, Declaration> declarations;
  Arena<TemplateId, Template> templates;
  Arena<PrimitiveId, Primitive> primitives;
  Arena<CallbackId, Callback> callbacks;
  Arena<CrossingId, Crossing> crossings;
  Arena<SignatureId, Signature> signatures;

  Builtins builtins;
  Hooks hooks;
  /// The types that `int` and `word` stand for.
  Scalar default_int = Scalar::int64;
  Scalar default_word = Scalar::word64;

  /// The Basis's declarations, which run first. One that binds variables is evaluated only if the
  /// program reaches one of them.
  std::vector<DeclarationId> library;
  /// The user's declarations, in order.
  std::vector<DeclarationId> top_level;
  /// Present for a component, absent for an executable.
  std::optional<ExportClause> exports;

  /// Follows links to the type that `type` stands for.
  TypeId resolve(TypeId type) const;
  /// Whether the tycon was declared by `datatype lazy`.
  bool is_lazy(TyconId tycon) const;
};

}  // namespace tenon::core
