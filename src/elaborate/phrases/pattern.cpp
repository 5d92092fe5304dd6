#include "elaborate/phrases/pattern.hpp"

#include <fmt/core.h>

#include "elaborate/phrases/laziness.hpp"
#include "elaborate/phrases/literal.hpp"
#include "elaborate/phrases/type_expression.hpp"
#include "elaborate/types/clash.hpp"
#include "elaborate/types/type_printer.hpp"

namespace tenon::elaborate {

using core::PatternId;

PatternElaborator::PatternElaborator(Elaboration& context, const Environment& scope,
                                     std::string_view phrase)
    : context_(context),
      types_(context.types),
      scope_(scope),
      names_(context, "variable", phrase) {}

PatternId PatternElaborator::elaborate(syntax::PatternId id) {
  const syntax::Pattern& pattern = context_.ast[id];
  return std::visit([&](const auto& node) { return elaborate(node, pattern.span); }, pattern.node);
}

core::VariableId PatternElaborator::bind(const syntax::Name& name, TypeId type) {
  const core::VariableId variable = context_.program.variables.add({name.text, name.span, type});
  if (check_bindable(context_, name, Status::variable) && names_.add(name)) {
    variables_.push_back(variable);
  }
  return variable;
}

PatternId PatternElaborator::add(Form form, TypeId type, Span span) {
  return context_.program.patterns.add({std::move(form), type, span});
}

PatternId PatternElaborator::add_error(Span span) {
  return add(core::Wildcard{}, types_.error(), span);
}

TypeId PatternElaborator::type_of(PatternId pattern) const {
  return context_.program.patterns[pattern].type;
}

const Value* PatternElaborator::find_constructor(const syntax::LongName& name) {
  const Value* value = find_value(context_, scope_, name, "constructor");
  if (value == nullptr || value->status != Status::variable) return value;
  Diagnostic& error = context_.error(name.span, backquoted(name.text()) + " is not a constructor");
  label_user_code(context_, error, value->span, "it is a variable, bound here");
  return nullptr;
}

PatternId PatternElaborator::construct(const Value& constructor, PatternId argument, TypeId type,
                                       Span span) {
  if (const auto* id = std::get_if<core::ConstructorId>(&constructor.referent)) {
    const core::Program& program = context_.program;
    const core::ConstructorPattern pattern{*id, argument};
    if (!program.is_lazy(program.constructors[*id].tycon)) return add(pattern, type, span);
    const PatternId forced = add(pattern, suspended_type(context_, type), span);
    return add(core::ConstructorPattern{program.builtins.evaluated, forced}, type, span);
  }
  if (const auto* id = std::get_if<core::ExceptionId>(&constructor.referent)) {
    return add(core::ExceptionPattern{*id, argument}, type, span);
  }
  return add(core::RefPattern{argument}, type, span);
}

void PatternElaborator::annotate(PatternId id, syntax::TypeId annotation) {
  const TypeId type = elaborate_type(context_, scope_, annotation);
  core::Pattern& pattern = context_.program.patterns[id];
  expect_type(context_, scope_, type, pattern.type, pattern.span,
              "this pattern does not have the type that its annotation states");
  pattern.type = type;
}

PatternId PatternElaborator::elaborate(const syntax::WildcardPattern&, Span span) {
  return add(core::Wildcard{}, types_.unknown(context_.level), span);
}

PatternId PatternElaborator::elaborate(const syntax::Literal& node, Span span) {
  if (node.kind == syntax::LiteralKind::real) {
    context_.error(span, "a real constant cannot be a pattern")
        .help("bind a variable, and compare it with `Real.==`");
    return add_error(span);
  }
  TypedLiteral literal = elaborate_literal(context_, node);
  return add(std::move(literal.value), literal.type, span);
}

PatternId PatternElaborator::elaborate(const syntax::NamePattern& node, Span span) {
  const Value* known = peek_value(scope_, node.name);
  if (node.name.qualifiers.empty() && (known == nullptr || known->status == Status::variable)) {
    const TypeId type = types_.unknown(context_.level);
    return add(core::BindPattern{bind(node.name.name, type)}, type, span);
  }
  const Value* constructor = find_constructor(node.name);
  if (constructor == nullptr) return add_error(span);
  const TypeId type = instance_of(context_, *constructor, span);
  if (types_.as<core::Arrow>(type) == nullptr) return construct(*constructor, {}, type, span);
  context_.error(span, fmt::format("the constructor `{}` needs an argument", node.name.text()))
      .captioned("it has the type " + quoted_type(context_, scope_, type))
      .help(fmt::format("write `({} _)` to match any argument", node.name.text()));
  return add_error(span);
}

PatternId PatternElaborator::elaborate(const syntax::ConstructedPattern& node, Span span) {
  const Value* constructor = find_constructor(node.constructor);
  const PatternId argument = elaborate(node.argument);
  const Span argument_span = context_.ast[node.argument].span;
  const TypeId type =
      constructor != nullptr ? instance_of(context_, *constructor, span) : types_.error();
  const auto* function = types_.as<core::Arrow>(type);
  if (function == nullptr) {
    if (type != types_.error()) {
      context_.error(
          span, fmt::format("the constructor `{}` takes no argument", node.constructor.text()));
    }
    unify(types_, types_.error(), type_of(argument), span);
    return add_error(span);
  }
  if (const auto clash = unify(types_, function->parameter, type_of(argument), argument_span)) {
    report_clash(context_, scope_, *clash, argument_span,
                 fmt::format("the argument of `{}` has the wrong type", node.constructor.text()));
    unify(types_, types_.error(), type_of(argument), span);
  }
  return construct(*constructor, argument, function->result, span);
}

PatternId PatternElaborator::elaborate(const syntax::RecordPattern& node, Span span) {
  DistinctNames labels(context_, "label", "record");
  core::RecordPattern record;
  std::vector<core::FieldType> fields;
  for (const auto& field : node.fields) {
    if (!labels.add(field.label)) continue;
    const PatternId pattern = elaborate(field.value);
    record.fields.push_back({field.label.text, pattern});
    fields.push_back({field.label.text, type_of(pattern)});
  }
  const TypeId type = node.flexible ? types_.flexible(std::move(fields), context_.level, span)
                                    : types_.record(std::move(fields));
  return add(std::move(record), type, span);
}

PatternId PatternElaborator::elaborate(const syntax::TuplePattern& node, Span span) {
  core::RecordPattern record;
  std::vector<TypeId> elements;
  for (const syntax::PatternId element : node.elements) {
    const PatternId pattern = elaborate(element);
    elements.push_back(type_of(pattern));
    record.fields.push_back({std::to_string(elements.size()), pattern});
  }
  return add(std::move(record), types_.tuple(elements), span);
}

PatternId PatternElaborator::elaborate(const syntax::ListPattern& node, Span span) {
  const TypeId element_type = types_.unknown(context_.level);
  std::vector<PatternId> elements;
  for (const syntax::PatternId element : node.elements) {
    elements.push_back(elaborate(element));
    expect_type(context_, scope_, element_type, type_of(elements.back()),
                context_.ast[element].span, "the elements of this list have different types");
  }
  const core::Builtins& builtins = context_.program.builtins;
  const TypeId list_type = types_.constructed(builtins.list, {element_type});
  const TypeId cell_type = types_.tuple({element_type, list_type});
  PatternId list = add(core::ConstructorPattern{builtins.nil}, list_type, span);
  for (auto head = elements.rbegin(); head != elements.rend(); ++head) {
    const PatternId cell = add(core::RecordPattern{{{"1", *head}, {"2", list}}}, cell_type, span);
    list = add(core::ConstructorPattern{builtins.cons, cell}, list_type, span);
  }
  return list;
}

PatternId PatternElaborator::elaborate(const syntax::TypedPattern& node, Span) {
  const PatternId pattern = elaborate(node.pattern);
  annotate(pattern, node.type);
  return pattern;
}

PatternId PatternElaborator::elaborate(const syntax::LayeredPattern& node, Span span) {
  const PatternId inner = elaborate(node.pattern);
  if (node.type.valid()) annotate(inner, node.type);
  const Value* known = scope_.values.find(node.name.text);
  if (known != nullptr && known->status != Status::variable) {
    context_.error(node.name.span,
                   fmt::format("the constructor `{}` cannot stand before `as`", node.name.text));
    return inner;
  }
  const TypeId type = type_of(inner);
  return add(core::BindPattern{bind(node.name, type), inner}, type, span);
}

Environment with_variables(const Elaboration& context, Environment scope,
                           const std::vector<core::VariableId>& variables) {
  for (const core::VariableId variable : variables) {
    scope.values.bind(context.program.variables[variable].name, value_of(context, variable, false));
  }
  return scope;
}

Value value_of(const Elaboration& context, core::VariableId id, bool polymorphic) {
  const core::Variable& variable = context.program.variables[id];
  return {variable.type, polymorphic, Status::variable, id, variable.span};
}

TypeId instance_of(Elaboration& context, const Value& value, Span use) {
  return value.polymorphic ? context.types.instantiate(value.type, context.level, use) : value.type;
}

}  // namespace tenon::elaborate
