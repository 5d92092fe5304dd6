#include "elaborate/types/type_variables.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "elaborate/names.hpp"
#include "support/visit.hpp"

namespace tenon::elaborate {
namespace {

void bind_variable(Elaboration& context, const syntax::Name& name, std::uint32_t level) {
  const TypeId parameter = context.types.parameter(name.text, level, name.span);
  context.type_variables.push_back({name.text, parameter});
}

/// Binds each type variable of a phrase that is not in scope, and does not enter `val` or `fun`.
class UnguardedVariables {
 public:
  UnguardedVariables(Elaboration& context, std::uint32_t level)
      : context_(context), level_(level) {}

  template <class Tag>
  void scan(Id<Tag> phrase) {
    if (!phrase.valid()) return;
    std::visit([&](const auto& node) { scan(node); }, context_.ast[phrase].node);
  }

  template <class Part>
  void scan(const std::vector<Part>& parts) {
    for (const Part& part : parts) scan(part);
  }

 private:
  template <class... Parts>
  void scan_all(const Parts&... parts) {
    (scan(parts), ...);
  }

  template <class Part>
  void scan(const syntax::Field<Part>& field) {
    scan(field.value);
  }

  /// Every other form has no type in it, or is a value declaration.
  void scan(const auto&) {}

  void scan(const syntax::VariableType& node) {
    const auto is_same = [&](const syntax::Name& name) { return name.text == node.name.text; };
    if (parameters_ != nullptr && std::any_of(parameters_->begin(), parameters_->end(), is_same)) {
      return;
    }
    if (!find_type_variable(context_, node.name.text).valid()) {
      bind_variable(context_, node.name, level_);
    }
  }
  void scan(const syntax::ConstructedType& node) { scan(node.arguments); }
  void scan(const syntax::RecordType& node) { scan(node.fields); }
  void scan(const syntax::TupleType& node) { scan(node.elements); }
  void scan(const syntax::ArrowType& node) { scan_all(node.parameter, node.result); }

  void scan(const syntax::ConstructedPattern& node) { scan(node.argument); }
  void scan(const syntax::RecordPattern& node) { scan(node.fields); }
  void scan(const syntax::TuplePattern& node) { scan(node.elements); }
  void scan(const syntax::ListPattern& node) { scan(node.elements); }
  void scan(const syntax::TypedPattern& node) { scan_all(node.pattern, node.type); }
  void scan(const syntax::LayeredPattern& node) { scan_all(node.type, node.pattern); }

  void scan(const syntax::Rule& rule) { scan_all(rule.pattern, rule.body); }
  void scan(const syntax::RecordExpression& node) { scan(node.fields); }
  void scan(const syntax::TupleExpression& node) { scan(node.elements); }
  void scan(const syntax::ListExpression& node) { scan(node.elements); }
  void scan(const syntax::SequenceExpression& node) { scan(node.steps); }
  void scan(const syntax::LetExpression& node) { scan_all(node.declarations, node.body); }
  void scan(const syntax::ApplyExpression& node) { scan_all(node.function, node.argument); }
  void scan(const syntax::TypedExpression& node) { scan_all(node.expression, node.type); }
  void scan(const syntax::AndalsoExpression& node) { scan(node.operands); }
  void scan(const syntax::OrelseExpression& node) { scan(node.operands); }
  void scan(const syntax::HandleExpression& node) { scan_all(node.body, node.rules); }
  void scan(const syntax::RaiseExpression& node) { scan(node.exception); }
  void scan(const syntax::IfExpression& node) {
    scan_all(node.condition, node.then_branch, node.else_branch);
  }
  void scan(const syntax::WhileExpression& node) { scan_all(node.condition, node.body); }
  void scan(const syntax::CaseExpression& node) { scan_all(node.subject, node.rules); }
  void scan(const syntax::FnExpression& node) { scan(node.rules); }

  void scan(const syntax::ValueBinding& binding) { scan_all(binding.pattern, binding.value); }
  void scan(const syntax::FunctionBinding& binding) { scan(binding.clauses); }
  void scan(const syntax::Clause& clause) {
    scan_all(clause.parameters, clause.result, clause.body);
  }
  void scan(const syntax::TypeBinding& binding) {
    const Override bound(parameters_, &binding.parameters);
    scan(binding.type);
  }
  void scan(const syntax::DatatypeBinding& binding) {
    const Override bound(parameters_, &binding.parameters);
    for (const auto& constructor : binding.constructors) scan(constructor.argument);
  }
  void scan(const syntax::ExceptionBinding& binding) { scan(binding.argument); }
  void scan(const syntax::TypeDeclaration& node) { scan(node.bindings); }
  void scan(const syntax::DatatypeDeclaration& node) { scan_all(node.bindings, node.withtypes); }
  void scan(const syntax::AbstypeDeclaration& node) { scan_all(node.datatypes, node.body); }
  void scan(const syntax::ExceptionDeclaration& node) { scan(node.bindings); }
  void scan(const syntax::LocalDeclaration& node) { scan_all(node.hidden, node.body); }

  Elaboration& context_;
  std::uint32_t level_;
  /// The parameters of the type constructor whose definition is being scanned.
  const std::vector<syntax::Name>* parameters_ = nullptr;
};

}  // namespace

void TypeVariableScope::bind_parameters(const std::vector<syntax::Name>& names) {
  DistinctNames distinct(context_, "type variable", "list");
  for (const syntax::Name& name : names) {
    distinct.add(name);
    bind_variable(context_, name, generic_level);
  }
}

void TypeVariableScope::bind_free(syntax::TypeId type, std::uint32_t level) {
  UnguardedVariables(context_, level).scan(type);
}

void TypeVariableScope::bind_explicit(const std::vector<syntax::Name>& names) {
  DistinctNames distinct(context_, "type variable", "list");
  for (const syntax::Name& name : names) {
    if (!distinct.add(name)) continue;
    if (const TypeId outer = find_type_variable(context_, name.text); outer.valid()) {
      context_
          .error(name.span, fmt::format("the type variable `{}` is already in scope", name.text))
          .label(context_.types.facts(outer).origin, "an enclosing declaration binds it")
          .help("give this one another name");
    }
    bind_variable(context_, name, context_.level);
  }
}

void TypeVariableScope::bind_scoped(const syntax::ValDeclaration& declaration) {
  bind_explicit(declaration.type_variables);
  UnguardedVariables(context_, context_.level).scan(declaration.bindings);
}

void TypeVariableScope::bind_scoped(const syntax::FunDeclaration& declaration) {
  bind_explicit(declaration.type_variables);
  UnguardedVariables(context_, context_.level).scan(declaration.bindings);
}

void TypeVariableScope::rebind(const std::vector<TypeId>& parameters) {
  for (const TypeId parameter : parameters) {
    context_.type_variables.push_back(
        {context_.types.as<core::Parameter>(parameter)->name, parameter});
  }
}

std::vector<TypeId> TypeVariableScope::parameters() const {
  std::vector<TypeId> bound;
  for (std::size_t index = outer_count_; index < context_.type_variables.size(); ++index) {
    bound.push_back(context_.type_variables[index].parameter);
  }
  return bound;
}

TypeId find_type_variable(const Elaboration& context, const std::string& name) {
  const auto& scope = context.type_variables;
  const auto found = std::find_if(scope.rbegin(), scope.rend(),
                                  [&](const TypeVariable& bound) { return bound.name == name; });
  return found != scope.rend() ? found->parameter : TypeId{};
}

}  // namespace tenon::elaborate
