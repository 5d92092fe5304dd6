#pragma once

#include <map>
#include <optional>
#include <unordered_map>
#include <variant>
#include <vector>

#include "sil/builder.hpp"
#include "specialise/types/mono_types.hpp"

namespace tenon::specialise {

using sil::Destination;
using sil::Edge;
using sil::Edges;
using sil::Values;

struct Scope;

/// A function that is called directly. It is translated only if it is used.
struct KnownFunction {
  core::ExpressionId lambda;
  Scope* scope;
  /// The name, position and marks that its SIL function gets.
  sil::Function heading;
  sil::FunctionId id{};
};

/// Another name for a variable, constructor, primitive, operator or selector.
struct Alias {
  core::ExpressionId original;
};

/// A declaration that is translated once for each list of type arguments at which it is used:
/// a polymorphic one, or a value of the Basis, which has no arguments but may never be used.
struct Generic {
  const core::Declaration* declaration;
  Scope* scope;
  /// For a top-level declaration, its place in the order of evaluation.
  std::optional<std::size_t> position{};
  /// For a local value, the block that ends where the declaration stands.
  std::optional<sil::Builder> site{};
  /// The function around a local declaration.
  std::string owner{};
  std::map<std::vector<MonoId>, Scope*> instances{};
};

using Meaning = std::variant<sil::ValueId, KnownFunction, Alias, Generic*>;

struct ExceptionInstance {
  /// Absent until the exception is used.
  sil::ConstructorId constructor{};
  /// Absent for a constant exception.
  MonoId argument{};
  /// Tells apart the exceptions that one declaration makes, where it can run more than once.
  /// It is the constructor's last field.
  sil::ValueId stamp{};
};

/// The top level, or one instance of a generic declaration. Each expression is translated once in
/// a scope, so a binding is never replaced, and a function's body can be translated at any time.
struct Scope {
  Scope* outer = nullptr;
  Substitution substitution{};
  std::unordered_map<core::VariableId, Meaning> variables{};
  std::unordered_map<core::ExceptionId, ExceptionInstance> exceptions{};
};

}  // namespace tenon::specialise
