#include "specialise/terms/expressions.hpp"

#include <utility>

#include "specialise/terms/calls.hpp"
#include "specialise/terms/declarations.hpp"
#include "specialise/terms/exceptions.hpp"
#include "specialise/terms/functions.hpp"
#include "specialise/terms/lists.hpp"
#include "specialise/terms/literals.hpp"
#include "specialise/terms/patterns.hpp"
#include "specialise/terms/suspensions.hpp"

namespace tenon::specialise {
namespace {

/// Translates one form of expression. A form that ends in another expression, which has the same
/// destination, returns that one, so that a chain of them takes no stack.
class FormTranslator {
 public:
  using Rest = core::ExpressionId;

  FormTranslator(Body& body, core::ExpressionId id, Destination destination)
      : body_(body),
        code_(body.code),
        context_(body.context),
        id_(id),
        expression_(context_.source.expressions[id]),
        destination_(destination) {}

  Rest run() {
    context_.work_on(expression_.span);
    context_.code_size.spend();
    locate();
    return std::visit(*this, expression_.form);
  }

  /// A variable, or a constructor, primitive, operator or selector that is not applied.
  Rest operator()(const auto&) { return give(as_value(body_, resolve(body_, id_))); }

  Rest operator()(const core::Literal& literal) {
    return give(literal_value(body_, literal.text, type()));
  }

  Rest operator()(const core::Record&) { return give(body_.whole(evaluate_operand(body_, id_))); }

  Rest operator()(const core::Lambda&) { return give(anonymous_function(body_, id_)); }

  Rest operator()(const core::List&) { return give(evaluate_list(body_, id_)); }

  Rest operator()(const core::Apply& call) {
    if (destination_.tests() && is_negation(call.function)) {
      translate(body_, call.argument, {destination_.refusals, destination_.arrivals});
      return {};
    }
    const Term function = resolve(body_, call.function);
    const Operand argument = evaluate_operand(body_, call.argument);
    locate();
    apply(body_, function, argument, destination_);
    return {};
  }

  Rest operator()(const core::Case& choice) {
    const Operand subject = evaluate_operand(body_, choice.subject);
    locate();
    translate_rules(body_, choice.rules, {subject}, destination_);
    return {};
  }

  Rest operator()(const core::If& choice) {
    Edges holds;
    Edges fails;
    translate(body_, choice.condition, {&holds, &fails});
    code_.join(holds);
    translate(body_, choice.if_true, destination_);
    code_.join(fails);
    return choice.if_false;
  }

  Rest operator()(const core::While& loop) {
    const bool repeated = std::exchange(body_.repeats, true);
    const sil::BlockId head = code_.add_block();
    code_.exit(sil::Jump{head});
    code_.enter(head);
    Edges holds;
    Edges fails;
    translate(body_, loop.condition, {&holds, &fails});
    code_.join(holds);
    evaluate(body_, loop.body);
    code_.exit(sil::Jump{head});
    code_.join(fails);
    body_.repeats = repeated;
    return give(body_.unit());
  }

  Rest operator()(const core::Sequence& sequence) {
    for (std::size_t index = 0; index + 1 < sequence.steps.size(); ++index) {
      evaluate_operand(body_, sequence.steps[index]);
    }
    return sequence.steps.back();
  }

  Rest operator()(const core::Let& let) {
    for (const core::DeclarationId declaration : let.declarations) declare(body_, declaration);
    return let.body;
  }

  Rest operator()(const core::Delay&) { return give(suspend(body_, id_)); }

  Rest operator()(const core::LetLazy& let) {
    if (let.functions.valid()) declare(body_, let.functions);
    declare_suspensions(body_, let.bindings);
    return let.body;
  }

  Rest operator()(const core::Raise& raise) {
    const sil::ValueId exception = evaluate(body_, raise.exception);
    locate();
    code_.exit(sil::Raise{}, {exception});
    return {};
  }

  Rest operator()(const core::Handle& handle) {
    const sil::ValueId exception = context_.target.add_local(context_.target.exn_type);
    const sil::BlockId outer = code_.handler();
    const sil::BlockId handler = code_.add_block({exception});
    code_.set_handler(handler);
    const sil::BlockId guarded = code_.add_block();
    code_.exit(sil::Handle{guarded, handler});
    code_.enter(guarded);
    // A call under a handler is not a tail call, so the function returns from outside it.
    Edges results;
    translate(body_, handle.body, destination_.returns() ? Destination{&results} : destination_);
    code_.set_handler(outer);
    if (!results.empty()) give(code_.join(results).front());

    code_.enter(handler);
    locate();
    const MonoId exn = context_.types.constant(context_.source.builtins.exn);
    translate_rules(body_, handle.rules, {{exn, exception}}, destination_, exception);
    return {};
  }

 private:
  MonoId type() const { return body_.type(expression_.type); }
  void locate() { code_.locate(expression_.span); }

  Rest give(sil::ValueId value) {
    code_.deliver(value, destination_);
    return {};
  }

  bool is_negation(core::ExpressionId function) const {
    const auto* use = std::get_if<core::VariableUse>(&context_.source.expressions[function].form);
    if (use == nullptr) return false;
    const core::Variable& variable = context_.source.variables[use->variable];
    return variable.name == "not" && context_.in_basis(variable.span);
  }

  Body& body_;
  sil::Builder& code_;
  Specialisation& context_;
  core::ExpressionId id_;
  const core::Expression& expression_;
  Destination destination_;
};

}  // namespace

void translate(Body& body, core::ExpressionId expression, Destination destination) {
  while (expression.valid()) expression = FormTranslator(body, expression, destination).run();
}

sil::ValueId evaluate(Body& body, core::ExpressionId expression) {
  Edges results;
  translate(body, expression, {&results});
  const MonoId type = body.type(body.context.source.expressions[expression].type);
  return body.code.join(results, body.context.layouts.of(type));
}

Operand evaluate_operand(Body& body, core::ExpressionId expression) {
  const core::Expression& node = body.context.source.expressions[expression];
  const MonoId type = body.type(node.type);
  const auto* record = std::get_if<core::Record>(&node.form);
  if (record == nullptr) return {type, evaluate(body, expression)};

  const Mono& shape = body.context.types[type];
  const bool is_tuple = shape.is_tuple();
  Values fields(record->fields.size());
  for (const core::FieldExpression& field : record->fields) {
    const std::string name = std::exchange(body.name, is_tuple ? body.name : field.label);
    fields[shape.position_of(field.label)] = evaluate(body, field.value);
    body.name = name;
  }
  body.code.locate(node.span);
  return {type, {}, std::move(fields)};
}

void translate_rules(Body& body, const std::vector<core::Rule>& rules,
                     const std::vector<Operand>& subjects, Destination destination,
                     sil::ValueId unmatched) {
  const MatchOutcomes outcomes = match_patterns(body, rules, subjects);
  if (outcomes.failure.valid()) {
    body.code.enter(outcomes.failure);
    if (!unmatched.valid()) unmatched = make_exception(body, body.context.source.builtins.match);
    body.code.exit(sil::Raise{}, {unmatched});
  }
  for (std::size_t rule = 0; rule < rules.size(); ++rule) {
    if (!outcomes.successes[rule].valid()) continue;
    body.code.enter(outcomes.successes[rule]);
    translate(body, rules[rule].body, destination);
  }
}

}  // namespace tenon::specialise
