#include "specialise/terms/functions.hpp"

#include "specialise/terms/expressions.hpp"

namespace tenon::specialise {
namespace {

constexpr std::string_view anonymous_suffix = "lambda";

/// Curried parameters become a chain of functions, each returning a closure of the next.
void write_function(Specialisation& context, const PendingLambda& pending) {
  const core::Expression& expression = context.source.expressions[pending.lambda];
  const std::vector<core::Rule>& rules = std::get<core::Lambda>(expression.form).rules;
  sil::Function heading = context.target.functions[pending.function];
  heading.blocks.clear();
  Body body{context, *pending.scope, sil::Builder(context.target, pending.function), heading.name};

  std::vector<Operand> arguments;
  for (MonoId arrow = body.type(expression.type);;) {
    arguments.push_back({context.types[arrow].parts[0], body.code.function().parameters()[0]});
    if (arguments.size() == rules.front().patterns.size()) break;
    arrow = context.types[arrow].parts[1];
    const sil::Builder next = add_function(context, heading, arrow);
    body.code.deliver(body.code.make_closure(next.id()), {});
    body.code = next;
  }
  translate_rules(body, rules, arguments, {});
}

}  // namespace

sil::Builder add_function(Specialisation& context, sil::Function heading, MonoId arrow) {
  const std::vector<MonoId>& parts = context.types[arrow].parts;
  const sil::ValueId parameter = context.target.add_local(context.layouts.of(parts[0]));
  heading.results = {context.layouts.of(parts[1])};
  return {context.target, std::move(heading), {parameter}};
}

sil::FunctionId demand(Specialisation& context, KnownFunction& function) {
  if (function.id.valid()) return function.id;
  const core::TypeId type = context.source.expressions[function.lambda].type;
  const MonoId arrow = context.types.instantiate(type, function.scope->substitution);
  function.id = add_function(context, function.heading, arrow).id();
  context.pending_lambdas.push_back({function.id, function.lambda, function.scope});
  return function.id;
}

sil::ValueId anonymous_function(Body& body, core::ExpressionId lambda) {
  KnownFunction function{lambda, &body.scope, {.name = body.name}};
  if (!body.name.ends_with(anonymous_suffix)) {
    function.heading.name = join_words(body.name, std::string(anonymous_suffix));
  }
  function.heading.qualifier = body.code.function().qualifier;
  function.heading.span = body.context.source.expressions[lambda].span;
  return body.code.make_closure(demand(body.context, function));
}

void finish_functions(Specialisation& context) {
  while (!context.pending_lambdas.empty()) {
    const PendingLambda pending = context.pending_lambdas.front();
    context.pending_lambdas.pop_front();
    write_function(context, pending);
  }
}

}  // namespace tenon::specialise
