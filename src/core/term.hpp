#pragma once

#include <string>
#include <variant>
#include <vector>

#include "core/intrinsic.hpp"
#include "core/type.hpp"

/// Core's terms: typed and polymorphic, with modules resolved away and every name an id.
namespace tenon::core {

using VariableId = Id<struct VariableTag>;
using ExceptionId = Id<struct ExceptionTag>;
using PrimitiveId = Id<struct PrimitiveTag>;
using PatternId = Id<struct PatternTag>;
using ExpressionId = Id<struct ExpressionTag>;
using DeclarationId = Id<struct DeclarationTag>;

struct Variable {
  std::string name;
  Span span{};
  /// May mention the parameters that its declaration generalises. A use carries the type of its
  /// own instance, and matching the two gives the type arguments.
  TypeId type{};
  /// The innermost structure around a top-level variable, which tells equal names apart in C.
  std::string structure{};
};

struct Exception {
  std::string name;
  Span span{};
  /// Absent for a constant exception. May mention the type parameters of enclosing functions.
  TypeId argument{};
  bool from_template = false;
};

/// A constant that is in range for the type of its node.
///
/// Ints and words are decimal digits without leading zeros, after a `-` if negative. Reals are as
/// `strtod` reads them. Strings and characters are their bytes.
struct Literal {
  std::string text;
};

// Patterns

struct Wildcard {};

/// `x`, or `x as inner`.
struct BindPattern {
  VariableId variable;
  PatternId inner{};
};

struct FieldPattern {
  std::string label;
  PatternId pattern;
};

/// The fields as written. The pattern's type has them all.
struct RecordPattern {
  std::vector<FieldPattern> fields;
};

struct ConstructorPattern {
  ConstructorId constructor;
  PatternId argument{};
};

struct ExceptionPattern {
  ExceptionId exception;
  PatternId argument{};
};

struct RefPattern {
  PatternId contents;
};

struct Pattern {
  std::variant<Wildcard, Literal, BindPattern, RecordPattern, ConstructorPattern, ExceptionPattern,
               RefPattern>
      form;
  TypeId type{};
  Span span{};
};

// Expressions

struct VariableUse {
  VariableId variable;
};

/// A constant, or a function if the constructor takes an argument.
struct ConstructorUse {
  ConstructorId constructor;
};

struct ExceptionUse {
  ExceptionId exception;
};

struct PrimitiveUse {
  PrimitiveId primitive;
};

/// A function picked by its type: an overloaded operator, `ref` (`ref_new`), or `=` (`equal`, at
/// any equality type).
struct Operator {
  Intrinsic intrinsic;
};

/// The function `#label`.
struct Selector {
  std::string label;
};

struct FieldExpression {
  std::string label;
  ExpressionId value;
};

/// The fields in the order of evaluation.
struct Record {
  std::vector<FieldExpression> fields{};
};

struct List {
  std::vector<ExpressionId> elements{};
};

struct Apply {
  ExpressionId function;
  ExpressionId argument;
};

struct Rule {
  /// One pattern, or one for each curried parameter of a `Lambda`.
  std::vector<PatternId> patterns;
  ExpressionId body;
};

/// `fn`, or the clauses of a `fun`: nothing is matched until the last argument has arrived.
struct Lambda {
  std::vector<Rule> rules;
};

struct Case {
  ExpressionId subject;
  std::vector<Rule> rules;
};

/// Also stands for `andalso` and `orelse`.
struct If {
  ExpressionId condition;
  ExpressionId if_true;
  ExpressionId if_false;
};

struct While {
  ExpressionId condition;
  ExpressionId body;
};

struct Sequence {
  std::vector<ExpressionId> steps;
};

struct Let {
  std::vector<DeclarationId> declarations;
  ExpressionId body;
};

struct Raise {
  ExpressionId exception;
};

struct Handle {
  ExpressionId body;
  std::vector<Rule> rules;
};

/// A suspension of `body`.
struct Delay {
  ExpressionId body;
};

struct SuspensionBinding {
  VariableId variable;
  /// Always a `Delay`.
  ExpressionId value;
};

/// Suspensions and functions that may all mention each other, in scope in `body`.
struct LetLazy {
  std::vector<SuspensionBinding> bindings;
  /// A `FunctionDeclaration`, or absent.
  DeclarationId functions;
  ExpressionId body;
};

struct Expression {
  std::variant<Literal, VariableUse, ConstructorUse, ExceptionUse, PrimitiveUse, Operator, Selector,
               Record, List, Apply, Lambda, Case, If, While, Sequence, Let, Raise, Handle, Delay,
               LetLazy>
      form;
  TypeId type{};
  Span span{};
};

// Declarations

struct ValueDeclaration {
  /// The generalised type variables. Where there are any, the value is non-expansive.
  std::vector<TypeId> parameters;
  PatternId pattern;
  ExpressionId value;
};

struct FunctionBinding {
  VariableId variable;
  /// Always a `Lambda`.
  ExpressionId lambda;
  bool always_inline = false;
};

/// `fun` or `val rec`. Inside the group its functions are not polymorphic.
struct FunctionDeclaration {
  std::vector<TypeId> parameters;
  std::vector<FunctionBinding> functions;
};

/// Makes a new exception each time that it is evaluated.
struct ExceptionDeclaration {
  ExceptionId exception;
};

struct Declaration {
  std::variant<ValueDeclaration, FunctionDeclaration, ExceptionDeclaration> form;
  Span span{};
};

/// The type parameters of a value or function declaration, which may be `const`.
template <class DeclarationNode>
auto& parameters_of(DeclarationNode& declaration) {
  auto* value = std::get_if<ValueDeclaration>(&declaration.form);
  return value != nullptr ? value->parameters
                          : std::get<FunctionDeclaration>(declaration.form).parameters;
}

}  // namespace tenon::core
