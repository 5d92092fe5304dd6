#include "specialise/terms/declarations.hpp"

#include <fmt/core.h>

#include <utility>

#include "core/match.hpp"
#include "specialise/terms/calls.hpp"
#include "specialise/terms/exceptions.hpp"
#include "specialise/terms/expressions.hpp"
#include "specialise/terms/patterns.hpp"

namespace tenon::specialise {
namespace {

/// Instances can double with each line of a program, so there has to be a limit.
std::size_t most_instances(const core::Program& source) {
  return 50'000 + 4 * source.declarations.size();
}

using Variables = std::vector<core::VariableId>;

std::vector<core::Rule> as_rules(const core::ValueDeclaration& declaration) {
  return {{{declaration.pattern}, {}}};
}

Variables variables_of(const core::Program& source, const core::ValueDeclaration& declaration) {
  const core::PlacedRules rules = core::place_rules(source, as_rules(declaration));
  Variables variables;
  for (const core::PlacedVariable& bound : rules.variables[0]) variables.push_back(bound.variable);
  return variables;
}

/// Absent unless the whole pattern is one variable.
core::VariableId sole_variable(const core::Program& source, core::PatternId pattern) {
  const auto* bind = std::get_if<core::BindPattern>(&source.patterns[pattern].form);
  return bind != nullptr && !bind->inner.valid() ? bind->variable : core::VariableId();
}

/// The functions of a `fun`, a `val rec` or a `val f = fn ...`; none for any other declaration.
std::vector<core::FunctionBinding> functions_of(const core::Program& source,
                                                const core::Declaration& declaration) {
  if (const auto* group = std::get_if<core::FunctionDeclaration>(&declaration.form)) {
    return group->functions;
  }
  const auto* value = std::get_if<core::ValueDeclaration>(&declaration.form);
  if (value == nullptr) return {};
  const core::VariableId variable = sole_variable(source, value->pattern);
  const bool is_lambda =
      std::holds_alternative<core::Lambda>(source.expressions[value->value].form);
  if (!variable.valid() || !is_lambda) return {};
  return {{variable, value->value}};
}

void bind_functions(Specialisation& context, const Generic& origin, Scope& scope,
                    const std::string& instance_name) {
  for (const core::FunctionBinding& binding : functions_of(context.source, *origin.declaration)) {
    const core::Variable& variable = context.source.variables[binding.variable];
    sil::Function heading{.name = variable.name, .span = variable.span};
    heading.top_level = origin.position.has_value();
    heading.always_inline = binding.always_inline;
    heading.qualifier =
        join_words(heading.top_level ? variable.structure : origin.owner, instance_name);
    scope.variables[binding.variable] = KnownFunction{binding.lambda, &scope, std::move(heading)};
  }
}

/// A template's constant is evaluated where it is named, so it has no aliases.
bool bind_alias(const core::Program& source, Scope& scope, const core::ValueDeclaration& value) {
  const core::VariableId variable = sole_variable(source, value.pattern);
  if (!variable.valid() || !is_name(source, value.value)) return false;
  const auto& form = source.expressions[value.value].form;
  const auto* primitive = std::get_if<core::PrimitiveUse>(&form);
  if (primitive != nullptr && source.primitives[primitive->primitive].constant) return false;

  Alias alias{value.value};
  if (const auto* use = std::get_if<core::VariableUse>(&form)) {
    const auto earlier = scope.variables.find(use->variable);
    if (earlier != scope.variables.end() && std::holds_alternative<Alias>(earlier->second)) {
      alias = std::get<Alias>(earlier->second);
    }
  }
  scope.variables[variable] = alias;
  return true;
}

void evaluate_and_match(Body& body, const core::Declaration& declaration) {
  const auto& value = std::get<core::ValueDeclaration>(declaration.form);
  const Operand subject = evaluate_operand(body, value.value);
  body.code.locate(declaration.span);
  const MatchOutcomes outcomes = match_patterns(body, as_rules(value), {subject});
  if (outcomes.failure.valid()) {
    body.code.enter(outcomes.failure);
    body.code.exit(sil::Raise{}, {make_exception(body, body.context.source.builtins.bind)});
  }
  body.code.enter(outcomes.successes.front());
}

void make_global(Body& body, core::VariableId variable) {
  sil::Program& target = body.context.target;
  auto& value = std::get<sil::ValueId>(body.scope.variables.at(variable));
  if (!target.is_local(value)) return;
  const std::string& name = body.context.source.variables[variable].name;
  const sil::ValueId global = target.add_global(target.type_of(value), name);
  body.code.emit({}, sil::SetGlobal{global}, {value});
  value = global;
}

void evaluate_at_top_level(Specialisation& context, const Generic& origin, Scope& scope) {
  const core::Declaration& declaration = *origin.declaration;
  const Variables variables =
      variables_of(context.source, std::get<core::ValueDeclaration>(declaration.form));
  const core::Variable first =
      variables.empty() ? core::Variable{} : context.source.variables[variables.front()];
  const sil::Function heading{.name = variables.empty() ? "top_level" : "init_" + first.name,
                              .qualifier = first.structure,
                              .span = declaration.span};
  Body body{context, scope, sil::Builder(context.target, heading, {}), first.name, false};
  evaluate_and_match(body, declaration);
  for (const core::VariableId variable : variables) make_global(body, variable);
  body.code.exit(sil::Return{});

  const bool does_nothing =
      body.code.function().blocks.size() == 1 && body.code.block().statements.empty();
  if (!does_nothing) context.initialisers.emplace(*origin.position, body.code.id());
}

/// Adds the evaluation where the declaration stands, which has been passed by now.
void evaluate_at_site(Specialisation& context, Generic& generic, Scope& scope) {
  Body body{context, scope, *generic.site, generic.owner};
  const sil::Exit onward = body.code.block().exit;
  evaluate_and_match(body, *generic.declaration);
  body.code.block().exit = onward;
  generic.site = body.code;
}

Scope& instantiate(Specialisation& context, Generic& generic,
                   const std::vector<MonoId>& arguments) {
  Scope*& instance = generic.instances[arguments];
  if (instance != nullptr) return *instance;
  const core::Declaration& declaration = *generic.declaration;
  const std::size_t limit = most_instances(context.source);
  if (context.instances.size() == limit) {
    context.diagnostics
        .error(declaration.span, "the program needs too many copies of its polymorphic code")
        .captioned(fmt::format("this is used at {} types", generic.instances.size()))
        .note(fmt::format("the limit is {} copies of all declarations together", limit));
    throw Abandoned();
  }
  instance = &context.instances.emplace_back(
      Scope{generic.scope, context.types.bind(core::parameters_of(declaration), arguments)});
  instance->substitution.outer = &generic.scope->substitution;
  if (!functions_of(context.source, declaration).empty()) {
    bind_functions(context, generic, *instance, context.names.of(arguments));
  } else if (generic.site) {
    evaluate_at_site(context, generic, *instance);
  } else {
    evaluate_at_top_level(context, generic, *instance);
  }
  return *instance;
}

Generic& bind_generic(Specialisation& context, Generic origin, const Variables& variables) {
  Generic& generic = context.generics.emplace_back(std::move(origin));
  for (const core::VariableId variable : variables) generic.scope->variables[variable] = &generic;
  return generic;
}

/// A polymorphic value has no effect but to raise `Bind`, which one instance is enough to show.
void bind_polymorphic_value(Specialisation& context, Generic origin) {
  const auto& value = std::get<core::ValueDeclaration>(origin.declaration->form);
  Generic& generic = bind_generic(context, std::move(origin), variables_of(context.source, value));
  if (core::plan_match(context.source, as_rules(value)).can_fail()) {
    instantiate(context, generic, std::vector(value.parameters.size(), context.types.unit()));
  }
}

/// Binds a declaration of functions or of an alias, which need no code. False for any other.
bool bind_statically(Specialisation& context, const Generic& origin) {
  Variables functions;
  for (const core::FunctionBinding& binding : functions_of(context.source, *origin.declaration)) {
    functions.push_back(binding.variable);
  }
  if (functions.empty()) {
    const auto* value = std::get_if<core::ValueDeclaration>(&origin.declaration->form);
    return value == nullptr || bind_alias(context.source, *origin.scope, *value);
  }
  if (core::parameters_of(*origin.declaration).empty()) {
    bind_functions(context, origin, *origin.scope, "");
  } else {
    bind_generic(context, origin, functions);
  }
  return true;
}

void declare_globally(Specialisation& context, core::DeclarationId id, std::size_t position) {
  const Generic origin{&context.source.declarations[id], &context.top_level, position};
  if (bind_statically(context, origin)) return;
  const auto& value = std::get<core::ValueDeclaration>(origin.declaration->form);
  if (!value.parameters.empty()) return bind_polymorphic_value(context, origin);
  const Variables variables = variables_of(context.source, value);
  if (position < context.source.library.size() && !variables.empty()) {
    bind_generic(context, origin, variables);
  } else {
    evaluate_at_top_level(context, origin, context.top_level);
  }
}

}  // namespace

void declare(Body& body, core::DeclarationId declaration) {
  const core::Declaration& node = body.context.source.declarations[declaration];
  body.code.locate(node.span);
  if (const auto* exception = std::get_if<core::ExceptionDeclaration>(&node.form)) {
    return declare_exception(body, exception->exception);
  }
  Generic origin{.declaration = &node, .scope = &body.scope, .owner = body.name};
  if (bind_statically(body.context, origin)) return;
  if (core::parameters_of(node).empty()) return evaluate_and_match(body, node);

  origin.site = body.code;
  const sil::BlockId after = body.code.add_block();
  body.code.exit(sil::Jump{after});
  body.code.enter(after);
  bind_polymorphic_value(body.context, std::move(origin));
}

void declare_top_level(Specialisation& context) {
  std::size_t position = 0;
  for (const auto* declarations : {&context.source.library, &context.source.top_level}) {
    for (const core::DeclarationId id : *declarations) declare_globally(context, id, position++);
  }
}

Scope& instance_for(Specialisation& context, Generic& generic, core::VariableId variable,
                    MonoId type) {
  const core::TypeId scheme = context.source.variables[variable].type;
  return instantiate(
      context, generic,
      context.types.arguments_for(core::parameters_of(*generic.declaration), scheme, type));
}

}  // namespace tenon::specialise
