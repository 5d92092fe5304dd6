#pragma once

#include <map>
#include <string>
#include <utility>
#include <vector>

#include "elaborate/meanings.hpp"
#include "elaborate/options.hpp"
#include "support/diagnostic.hpp"
#include "syntax/ast.hpp"

namespace tenon::elaborate {

/// Where declarations put their Core, in order.
using Output = std::vector<core::DeclarationId>;

struct TypeVariable {
  std::string name;
  TypeId parameter;
};

/// A numeric constant whose range is checked once its type is known.
struct PendingLiteral {
  const syntax::Literal* literal;
  TypeId type;
};

enum class MatchKind { function, cases, handler, binding };

/// A match that is checked for missing and redundant rules once its types are known.
struct PendingMatch {
  MatchKind kind;
  Span span;
  std::vector<core::Rule> rules;
};

/// An application of a functor whose result has undetermined values.
struct FunctorApplication {
  Span span;
  std::shared_ptr<const FunctorFindings> findings;
  Environment argument;
  Environment result;
  /// The ids of the tycons that it made.
  std::size_t first_tycon;
  std::size_t end_tycon;
};

/// The state of one program's elaboration.
struct Elaboration {
  const syntax::Ast& ast;
  const Sources& sources;
  Diagnostics& diagnostics;
  const NameRules name_rules;
  core::Program program{};
  Types types{program};

  Environment builtins{};
  Environment sized_types{};
  TypeId unit{}, boolean{}, string{}, character{}, exn{};
  std::map<std::pair<TyconId, core::Intrinsic>, Referent> narrow_operators{};
  /// The modules that the Basis offers, whether or not they have been loaded.
  std::map<syntax::ModuleKind, std::vector<std::string>> basis_modules{};

  /// The innermost declaration in hand, leaving out those of a functor that is being applied.
  Span place{};
  /// The declarations, expressions and patterns that have been counted in `Types::size`.
  std::size_t counted = 0;
  /// A limit has been passed, and nothing more is elaborated.
  bool abandoned = false;

  Warnings warnings{};
  /// Set while a functor's body is elaborated for an application, which gives no warnings.
  bool applying_functor = false;
  /// Set inside a functor's body.
  FunctorFindings* functor = nullptr;
  /// The structures being declared, outermost first.
  std::vector<std::string> structure_path{};
  /// How many value declarations lie around the current phrase.
  std::uint32_t level = 0;
  /// The explicit type variables in scope, innermost last.
  std::vector<TypeVariable> type_variables{};

  std::vector<PendingLiteral> literals{};
  std::vector<PendingMatch> matches{};
  /// Type variables of exceptions outside any value declaration. They must not stay visible.
  std::vector<TypeId> unscoped_variables{};
  /// Top-level variables that were not generalised. Later code may still determine their types.
  std::vector<core::VariableId> ungeneralised{};
  std::vector<FunctorApplication> open_applications{};
  std::vector<syntax::ExportClause> export_clauses{};

  /// True of the Basis's text, and of what is built in.
  bool is_library(Span span) const { return !span.file.valid() || sources[span.file].library; }
  bool warns_at(Span span) const { return !applying_functor && !is_library(span); }
  Diagnostic& error(Span span, std::string message) {
    return diagnostics.error(span, std::move(message));
  }
};

/// Gives a variable another value until the end of the enclosing block.
template <class Setting>
class Override {
 public:
  Override(Setting& place, Setting value)
      : place_(place), saved_(std::exchange(place, std::move(value))) {}
  Override(const Override&) = delete;
  ~Override() { place_ = std::move(saved_); }

 private:
  Setting& place_;
  Setting saved_;
};

}  // namespace tenon::elaborate
