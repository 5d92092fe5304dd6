#include "specialise/terms/calls.hpp"

#include "specialise/boundary/primitives.hpp"
#include "specialise/terms/declarations.hpp"
#include "specialise/terms/exceptions.hpp"
#include "specialise/terms/expressions.hpp"
#include "specialise/terms/functions.hpp"
#include "specialise/terms/suspensions.hpp"
#include "support/internal_error.hpp"
#include "support/visit.hpp"

namespace tenon::specialise {
namespace {

Meaning& look_up(Scope& innermost, core::VariableId variable) {
  for (Scope* scope = &innermost; scope != nullptr; scope = scope->outer) {
    const auto found = scope->variables.find(variable);
    if (found != scope->variables.end()) return found->second;
  }
  throw InternalError("a variable is used outside its scope");
}

Term resolve_name(Body& body, core::ExpressionId name, MonoId type) {
  const core::Expression& expression = body.context.source.expressions[name];
  const auto* use = std::get_if<core::VariableUse>(&expression.form);
  return use != nullptr ? resolve_variable(body, use->variable, type) : Term{type, &expression};
}

/// `argument` is null for a constant.
sil::ValueId construct(Body& body, core::ConstructorId constructor, MonoId type,
                       const Operand* argument) {
  if (constructor == body.context.source.builtins.evaluated) {
    return evaluated(body, body.whole(*argument), type);
  }
  if (body.context.types.is(type, body.context.source.builtins.suspension)) {
    const MonoId contents = body.context.types[type].parts[0];
    return evaluated(body, construct(body, constructor, contents, argument), type);
  }
  const Variant& variant = body.context.layouts.variant(type, constructor);
  Values fields;
  if (argument != nullptr) {
    fields = variant.spread ? body.fields(*argument) : Values{body.whole(*argument)};
  }
  return body.code.construct(variant.constructor, std::move(fields));
}

void apply_built_in(Body& body, const core::Expression& function, MonoId arrow,
                    const Operand& argument, Destination destination) {
  const MonoId result = body.context.types[arrow].parts[1];
  const auto give = [&](sil::ValueId value) { body.code.deliver(value, destination); };
  match(
      function.form,
      [&](const core::ConstructorUse& use) {
        give(construct(body, use.constructor, result, &argument));
      },
      [&](const core::ExceptionUse& use) {
        give(make_exception(body, use.exception, body.whole(argument)));
      },
      [&](const core::Selector& selector) {
        const Mono& record = body.context.types[argument.type];
        give(body.field(argument, record.position_of(selector.label)).value);
      },
      [&](const core::PrimitiveUse& use) {
        apply_primitive(body, use.primitive, argument, result, destination);
      },
      [&](const core::Operator& operation) {
        apply_operator(body, operation.intrinsic, argument, result, destination);
      },
      [](const auto&) { throw InternalError("an expression was taken for a built-in function"); });
}

std::string built_in_name(const core::Program& source, const core::Expression& function) {
  return match(
      function.form,
      [&](const core::ConstructorUse& use) {
        if (use.constructor == source.builtins.cons) return std::string("cons");
        return "make_" + source.constructors[use.constructor].name;
      },
      [&](const core::ExceptionUse& use) {
        return "make_" + source.exceptions[use.exception].name;
      },
      [](const core::Selector& selector) { return "select_" + selector.label; },
      [&](const core::PrimitiveUse& use) { return source.primitives[use.primitive].name; },
      [](const core::Operator& operation) { return std::string(name_of(operation.intrinsic)); },
      [](const auto&) { return std::string(); });
}

/// A closure of a function that does nothing but apply the built-in one.
sil::ValueId wrap_built_in(Body& body, const core::Expression& function, MonoId arrow) {
  Specialisation& context = body.context;
  const sil::Function heading{.name = built_in_name(context.source, function),
                              .span = function.span};
  Body wrapper{context, body.scope, add_function(context, heading, arrow)};
  const Operand argument{context.types[arrow].parts[0], wrapper.code.function().parameters()[0]};
  apply_built_in(wrapper, function, arrow, argument, {});
  return body.code.make_closure(wrapper.code.id());
}

sil::ValueId built_in_value(Body& body, const core::Expression& built_in, MonoId type) {
  if (body.context.types[type].kind == Mono::Kind::arrow) {
    return wrap_built_in(body, built_in, type);
  }
  if (const auto* use = std::get_if<core::ConstructorUse>(&built_in.form)) {
    return construct(body, use->constructor, type, nullptr);
  }
  if (const auto* use = std::get_if<core::ExceptionUse>(&built_in.form)) {
    return make_exception(body, use->exception);
  }
  const core::PrimitiveId constant = std::get<core::PrimitiveUse>(built_in.form).primitive;
  Edges results;
  apply_primitive(body, constant, {body.context.types.unit()}, type, {&results});
  return body.code.join(results).front();
}

}  // namespace

bool is_name(const core::Program& source, core::ExpressionId expression) {
  return match(
      source.expressions[expression].form, [](const core::VariableUse&) { return true; },
      [](const core::ConstructorUse&) { return true; },
      [](const core::ExceptionUse&) { return true; },
      [](const core::PrimitiveUse&) { return true; }, [](const core::Operator&) { return true; },
      [](const core::Selector&) { return true; }, [](const auto&) { return false; });
}

Term resolve(Body& body, core::ExpressionId expression) {
  const core::Program& source = body.context.source;
  const MonoId type = body.type(source.expressions[expression].type);
  if (is_name(source, expression)) return resolve_name(body, expression, type);
  return {type, evaluate(body, expression)};
}

Term resolve_variable(Body& body, core::VariableId variable, MonoId type) {
  Meaning* meaning = &look_up(body.scope, variable);
  if (Generic** generic = std::get_if<Generic*>(meaning)) {
    meaning = &instance_for(body.context, **generic, variable, type).variables.at(variable);
  }
  if (const auto* alias = std::get_if<Alias>(meaning)) {
    return resolve_name(body, alias->original, type);
  }
  if (auto* function = std::get_if<KnownFunction>(meaning)) return {type, function};
  return {type, std::get<sil::ValueId>(*meaning)};
}

sil::ValueId as_value(Body& body, const Term& term) {
  return match(
      term.form, [](sil::ValueId value) { return value; },
      [&](KnownFunction* function) {
        const sil::FunctionId id = demand(body.context, *function);
        return function->heading.top_level ? body.context.target.closure_constant(id)
                                           : body.code.make_closure(id);
      },
      [&](const core::Expression* built_in) { return built_in_value(body, *built_in, term.type); });
}

void apply(Body& body, const Term& function, const Operand& argument, Destination destination) {
  match(
      function.form,
      [&](sil::ValueId closure) {
        body.code.call_closure(closure, body.whole(argument), destination);
      },
      [&](KnownFunction* known) {
        const sil::FunctionId callee = demand(body.context, *known);
        body.code.call(callee, {body.whole(argument)}, destination);
      },
      [&](const core::Expression* built_in) {
        apply_built_in(body, *built_in, function.type, argument, destination);
      });
}

Operand apply(Body& body, const Term& function, const Operand& argument) {
  Edges results;
  apply(body, function, argument, {&results});
  const MonoId type = body.context.types[function.type].parts[1];
  return {type, body.code.join(results, body.context.layouts.of(type))};
}

}  // namespace tenon::specialise
