#include "elaborate/phrases/expression.hpp"

#include <fmt/core.h>

#include "elaborate/phrases/application.hpp"
#include "elaborate/phrases/declaration.hpp"
#include "elaborate/phrases/literal.hpp"
#include "elaborate/phrases/match_warnings.hpp"
#include "elaborate/phrases/pattern.hpp"
#include "elaborate/phrases/type_expression.hpp"
#include "elaborate/types/clash.hpp"
#include "elaborate/types/type_printer.hpp"
#include "support/visit.hpp"

namespace tenon::elaborate {
namespace {

using core::ExpressionId;
using Form = ExpressionForm;

class ExpressionElaborator {
 public:
  ExpressionElaborator(Elaboration& context, const Environment& scope)
      : context_(context), types_(context.types), scope_(scope) {}

  ExpressionId elaborate(syntax::ExpressionId id) {
    const syntax::Expression& expression = context_.ast[id];
    return std::visit([&](const auto& node) { return elaborate(node, expression.span); },
                      expression.node);
  }

 private:
  ExpressionId add(Form form, TypeId type, Span span) {
    return context_.program.expressions.add({std::move(form), type, span});
  }

  TypeId type_of(ExpressionId expression) const {
    return context_.program.expressions[expression].type;
  }

  TypeId fresh_type() { return types_.unknown(context_.level); }

  /// Elaborates an expression that must have the type `expected`.
  ExpressionId check(syntax::ExpressionId id, TypeId expected, const char* complaint) {
    const ExpressionId expression = elaborate(id);
    expect_type(context_, scope_, expected, type_of(expression), result_span(context_, id),
                complaint);
    return expression;
  }

  ExpressionId elaborate(const syntax::Literal& node, Span span) {
    TypedLiteral literal = elaborate_literal(context_, node);
    return add(std::move(literal.value), literal.type, span);
  }

  ExpressionId elaborate(const syntax::NameExpression& node, Span span) {
    const Value* value = find_value(context_, scope_, node.name);
    return use_value(context_, value != nullptr ? *value : Value{types_.error()}, span);
  }

  ExpressionId elaborate(const syntax::RecordExpression& node, Span span) {
    DistinctNames labels(context_, "label", "record");
    core::Record record;
    std::vector<core::FieldType> fields;
    for (const auto& field : node.fields) {
      if (!labels.add(field.label)) continue;
      const ExpressionId value = elaborate(field.value);
      record.fields.push_back({field.label.text, value});
      fields.push_back({field.label.text, type_of(value)});
    }
    return add(std::move(record), types_.record(std::move(fields)), span);
  }

  ExpressionId elaborate(const syntax::SelectorExpression& node, Span span) {
    const TypeId field = fresh_type();
    const TypeId record = types_.flexible({{node.label.text, field}}, context_.level, span);
    return add(core::Selector{node.label.text}, types_.arrow(record, field), span);
  }

  ExpressionId elaborate(const syntax::TupleExpression& node, Span span) {
    core::Record record;
    std::vector<TypeId> elements;
    for (const syntax::ExpressionId element : node.elements) {
      const ExpressionId value = elaborate(element);
      elements.push_back(type_of(value));
      record.fields.push_back({std::to_string(elements.size()), value});
    }
    return add(std::move(record), types_.tuple(elements), span);
  }

  ExpressionId elaborate(const syntax::ListExpression& node, Span span) {
    const TypeId element_type = fresh_type();
    core::List list;
    for (const syntax::ExpressionId element : node.elements) {
      list.elements.push_back(
          check(element, element_type, "the elements of this list have different types"));
    }
    return add(std::move(list), types_.constructed(context_.program.builtins.list, {element_type}),
               span);
  }

  ExpressionId elaborate(const syntax::SequenceExpression& node, Span span) {
    core::Sequence sequence;
    for (const syntax::ExpressionId step : node.steps) sequence.steps.push_back(elaborate(step));
    const TypeId type = type_of(sequence.steps.back());
    return add(std::move(sequence), type, span);
  }

  ExpressionId elaborate(const syntax::LetExpression& node, Span span) {
    const std::size_t outer_tycons = context_.program.tycons.size();
    Environment inner = scope_;
    Output declarations;
    elaborate_declarations(context_, inner, node.declarations, declarations);
    const bool declares_types = context_.program.tycons.size() > outer_tycons;
    const ExpressionId body = elaborate_expression(context_, inner, node.body);
    const bool escapes =
        declares_types && report_escape(inner, type_of(body), node.body, outer_tycons);
    return add(core::Let{std::move(declarations), body}, escapes ? types_.error() : type_of(body),
               span);
  }

  bool report_escape(const Environment& inner, TypeId type, syntax::ExpressionId body,
                     std::size_t outer_tycons) {
    for (const TypeId part : types_.parts(type)) {
      const auto* node = types_.as<core::Constructed>(part);
      if (node == nullptr || node->tycon.index < outer_tycons) continue;
      context_
          .error(result_span(context_, body), fmt::format("the local type {} escapes its `let`",
                                                          quoted_type(context_, inner, part)))
          .captioned("this has the type " + quoted_type(context_, inner, type))
          .label(context_.program.tycons[node->tycon].span, "the type is declared here")
          .help("declare the type outside the `let`");
      return true;
    }
    return false;
  }

  ExpressionId elaborate(const syntax::ApplyExpression& node, Span span) {
    const ExpressionId function = elaborate(node.function);
    const core::Apply call{function, elaborate(node.argument)};
    return add(call, application_type(context_, scope_, node, call), span);
  }

  ExpressionId elaborate(const syntax::TypedExpression& node, Span) {
    const TypeId type = elaborate_type(context_, scope_, node.type);
    const ExpressionId expression = check(
        node.expression, type, "this expression does not have the type that its annotation states");
    context_.program.expressions[expression].type = type;
    return expression;
  }

  /// `a andalso b andalso c` is `if a then (if b then c else false) else false`.
  ExpressionId short_circuit(const std::vector<syntax::ExpressionId>& written, bool is_andalso,
                             Span span) {
    std::vector<ExpressionId> operands;
    for (const syntax::ExpressionId operand : written) {
      operands.push_back(check(operand, context_.boolean,
                               is_andalso ? "an operand of `andalso` must be a `bool`"
                                          : "an operand of `orelse` must be a `bool`"));
    }
    const core::Builtins& builtins = context_.program.builtins;
    const core::ConstructorUse verdict{is_andalso ? builtins.false_value : builtins.true_value};
    ExpressionId rest = operands.back();
    for (auto operand = operands.rbegin() + 1; operand != operands.rend(); ++operand) {
      const ExpressionId stop = add(verdict, context_.boolean, span);
      rest = add(is_andalso ? core::If{*operand, rest, stop} : core::If{*operand, stop, rest},
                 context_.boolean, span);
    }
    return rest;
  }

  ExpressionId elaborate(const syntax::AndalsoExpression& node, Span span) {
    return short_circuit(node.operands, true, span);
  }

  ExpressionId elaborate(const syntax::OrelseExpression& node, Span span) {
    return short_circuit(node.operands, false, span);
  }

  ExpressionId elaborate(const syntax::RaiseExpression& node, Span span) {
    const ExpressionId exception =
        check(node.exception, context_.exn, "only an exception can be raised");
    return add(core::Raise{exception}, fresh_type(), span);
  }

  ExpressionId elaborate(const syntax::IfExpression& node, Span span) {
    constexpr const char* complaint = "the branches of this `if` have different types";
    const ExpressionId condition =
        check(node.condition, context_.boolean, "the condition of `if` must be a `bool`");
    const TypeId type = fresh_type();
    const ExpressionId if_true = check(node.then_branch, type, complaint);
    const ExpressionId if_false = check(node.else_branch, type, complaint);
    return add(core::If{condition, if_true, if_false}, type, span);
  }

  ExpressionId elaborate(const syntax::WhileExpression& node, Span span) {
    const ExpressionId condition =
        check(node.condition, context_.boolean, "the condition of `while` must be a `bool`");
    return add(core::While{condition, elaborate(node.body)}, context_.unit, span);
  }

  std::vector<core::Rule> elaborate_rules(const syntax::Match& written, core::Arrow type,
                                          MatchKind kind, Span span) {
    const bool is_handler = kind == MatchKind::handler;
    std::vector<core::Rule> rules;
    for (const syntax::Rule& rule : written) {
      PatternElaborator patterns(context_, scope_);
      const core::PatternId pattern = patterns.elaborate(rule.pattern);
      expect_type(context_, scope_, type.parameter, context_.program.patterns[pattern].type,
                  context_.ast[rule.pattern].span,
                  is_handler ? "the pattern of a handler must match an exception"
                             : "this pattern does not have the type of what it matches");
      const Environment inner = with_variables(context_, scope_, patterns.variables());
      const ExpressionId body =
          ExpressionElaborator(context_, inner)
              .check(rule.body, type.result,
                     is_handler
                         ? "this handler does not give the type of the expression that it guards"
                         : "the rules of this match give different types");
      rules.push_back({{pattern}, body});
    }
    remember_match(context_, kind, span, rules);
    return rules;
  }

  ExpressionId elaborate(const syntax::HandleExpression& node, Span span) {
    const ExpressionId body = elaborate(node.body);
    const TypeId type = type_of(body);
    auto rules = elaborate_rules(node.rules, {context_.exn, type}, MatchKind::handler, span);
    return add(core::Handle{body, std::move(rules)}, type, span);
  }

  ExpressionId elaborate(const syntax::CaseExpression& node, Span span) {
    const ExpressionId subject = elaborate(node.subject);
    const core::Arrow type{type_of(subject), fresh_type()};
    const Span heading{span.file, span.begin, context_.ast[node.subject].span.end};
    auto rules = elaborate_rules(node.rules, type, MatchKind::cases, heading);
    return add(core::Case{subject, std::move(rules)}, type.result, span);
  }

  ExpressionId elaborate(const syntax::FnExpression& node, Span span) {
    const core::Arrow type{fresh_type(), fresh_type()};
    auto rules = elaborate_rules(node.rules, type, MatchKind::cases, span);
    return add(core::Lambda{std::move(rules)}, types_.arrow(type.parameter, type.result), span);
  }

  Elaboration& context_;
  Types& types_;
  const Environment& scope_;
};

}  // namespace

ExpressionId elaborate_expression(Elaboration& context, const Environment& scope,
                                  syntax::ExpressionId expression) {
  return ExpressionElaborator(context, scope).elaborate(expression);
}

Form form_of(const Referent& referent) {
  // A value without a referent is only used in Core that is thrown away.
  return match(
      referent, [](std::monostate) -> Form { return core::Record{}; },
      [](core::VariableId id) -> Form { return core::VariableUse{id}; },
      [](core::ConstructorId id) -> Form { return core::ConstructorUse{id}; },
      [](core::ExceptionId id) -> Form { return core::ExceptionUse{id}; },
      [](core::PrimitiveId id) -> Form { return core::PrimitiveUse{id}; },
      [](core::Intrinsic intrinsic) -> Form { return core::Operator{intrinsic}; });
}

ExpressionId use_value(Elaboration& context, const Value& value, Span span) {
  return context.program.expressions.add(
      {form_of(value.referent), instance_of(context, value, span), span});
}

Span result_span(const Elaboration& context, syntax::ExpressionId id) {
  const syntax::Expression& expression = context.ast[id];
  if (const auto* let = std::get_if<syntax::LetExpression>(&expression.node)) {
    return result_span(context, let->body);
  }
  if (const auto* sequence = std::get_if<syntax::SequenceExpression>(&expression.node)) {
    return result_span(context, sequence->steps.back());
  }
  return expression.span;
}

}  // namespace tenon::elaborate
