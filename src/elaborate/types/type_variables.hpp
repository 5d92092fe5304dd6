#pragma once

#include "elaborate/elaboration.hpp"

/// The scope of explicit type variables (the Definition's section 4.6).
namespace tenon::elaborate {

/// Keeps type variables in scope until the end of the enclosing block.
class TypeVariableScope {
 public:
  explicit TypeVariableScope(Elaboration& context)
      : context_(context), outer_count_(context.type_variables.size()) {}
  TypeVariableScope(const TypeVariableScope&) = delete;
  ~TypeVariableScope() { context_.type_variables.resize(outer_count_); }

  /// Binds the parameters of a type constructor, which are generic.
  void bind_parameters(const std::vector<syntax::Name>& names);
  /// Binds the variables of `type` that are not yet in scope.
  void bind_free(syntax::TypeId type, std::uint32_t level);
  /// Binds what a `val` or `fun` names itself, and then the variables that occur in it outside
  /// any smaller value declaration and are not yet in scope.
  void bind_scoped(const syntax::ValDeclaration& declaration);
  void bind_scoped(const syntax::FunDeclaration& declaration);
  /// Brings a type constructor's parameters back into scope.
  void rebind(const std::vector<TypeId>& parameters);

  /// What this object has bound, in order.
  std::vector<TypeId> parameters() const;

 private:
  void bind_explicit(const std::vector<syntax::Name>& names);

  Elaboration& context_;
  std::size_t outer_count_;
};

/// The id is invalid if the variable is not in scope.
TypeId find_type_variable(const Elaboration& context, const std::string& name);

}  // namespace tenon::elaborate
