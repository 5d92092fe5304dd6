#include "specialise/terms/suspensions.hpp"

#include <utility>

#include "specialise/terms/exceptions.hpp"
#include "specialise/terms/expressions.hpp"

namespace tenon::specialise {
namespace {

/// Gives the program the exception that comes with having suspensions.
void admit_suspensions(Specialisation& context) {
  const core::ExceptionId circular = context.source.builtins.circular;
  context.target.circular = find_exception(context, context.top_level, circular).constructor;
}

sil::ValueId compute(Body& body, MonoId type, sil::Operation operation, Values operands) {
  admit_suspensions(body.context);
  return body.code.compute(body.context.layouts.of(type), operation, std::move(operands));
}

}  // namespace

void finish_suspensions(Specialisation& context) {
  for (const sil::Type& type : context.target.types) {
    if (std::holds_alternative<sil::SuspensionType>(type)) return admit_suspensions(context);
  }
}

sil::ValueId suspend(Body& body, core::ExpressionId delay) {
  Specialisation& context = body.context;
  const core::Expression& expression = context.source.expressions[delay];
  const MonoId type = body.type(expression.type);
  const sil::Function heading{.name = body.name.empty() ? "delayed" : body.name,
                              .qualifier = body.code.function().qualifier,
                              .span = expression.span,
                              .results = {context.layouts.of(context.types[type].parts[0])},
                              .top_level = body.code.function().top_level};
  Body computation{context, body.scope, sil::Builder(context.target, heading, {}), heading.name};
  translate(computation, std::get<core::Delay>(expression.form).body, {});
  return compute(body, type, sil::Suspend{computation.code.id()}, {});
}

sil::ValueId evaluated(Body& body, sil::ValueId value, MonoId type) {
  return compute(body, type, sil::Evaluated{}, {value});
}

Operand force(Body& body, const Operand& suspension) {
  const MonoId contents = body.context.types[suspension.type].parts[0];
  return {contents, compute(body, contents, sil::Force{}, {suspension.value})};
}

void declare_suspensions(Body& body, const std::vector<core::SuspensionBinding>& bindings) {
  Values reserved;
  for (const core::SuspensionBinding& binding : bindings) {
    const core::Variable& variable = body.context.source.variables[binding.variable];
    reserved.push_back(compute(body, body.type(variable.type), sil::Reserve{}, {}));
    body.context.target.values[reserved.back()].name = variable.name;
    body.scope.variables[binding.variable] = reserved.back();
  }
  for (std::size_t index = 0; index < bindings.size(); ++index) {
    const std::string& name = body.context.source.variables[bindings[index].variable].name;
    const std::string outer = std::exchange(body.name, name);
    body.code.emit({}, sil::Forward{}, {reserved[index], suspend(body, bindings[index].value)});
    body.name = outer;
  }
}

}  // namespace tenon::specialise
