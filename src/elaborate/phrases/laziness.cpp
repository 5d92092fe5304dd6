#include "elaborate/phrases/laziness.hpp"

#include <fmt/core.h>

#include "elaborate/phrases/expression.hpp"
#include "elaborate/phrases/function_group.hpp"
#include "elaborate/phrases/type_expression.hpp"
#include "elaborate/types/clash.hpp"
#include "elaborate/types/type_printer.hpp"
#include "support/visit.hpp"

namespace tenon::elaborate {
namespace {

using core::ExpressionId;
using core::PatternId;

constexpr std::string_view forced_suffix = " value";

/// A pattern, and an expression that builds again the value that it has matched.
struct Echo {
  PatternId pattern;
  ExpressionId expression;
};

/// Writes Core that has no text of its own.
class TermWriter {
 public:
  TermWriter(Elaboration& context, Span span)
      : context_(context), program_(context.program), span_(span) {}

  ExpressionId add(ExpressionForm form, TypeId type) {
    return program_.expressions.add({std::move(form), type, span_});
  }

  /// Binds one variable and uses another, of the same type.
  Echo variable(core::VariableId bound, core::VariableId used) {
    const TypeId type = program_.variables[bound].type;
    return {program_.patterns.add({core::BindPattern{bound}, type, span_}),
            add(core::VariableUse{used}, type)};
  }

  Echo fresh_variable(TypeId type) {
    const core::VariableId id = program_.variables.add({"", span_, type});
    return variable(id, id);
  }

  /// One part stands for itself.
  Echo tuple(const std::vector<Echo>& parts) {
    if (parts.size() == 1) return parts.front();
    std::vector<TypeId> types;
    for (const Echo& part : parts) types.push_back(program_.patterns[part.pattern].type);
    return record(context_.types.tuple(types), parts);
  }

  /// A record that the clauses take apart is captured field by field, so that it is never built.
  Echo parameter(const std::vector<core::Rule>& rules, std::size_t position) {
    const TypeId type = program_.patterns[rules.front().patterns[position]].type;
    const auto* fields = context_.types.as<core::RecordType>(type);
    for (const core::Rule& rule : rules) {
      const auto& form = program_.patterns[rule.patterns[position]].form;
      if (fields == nullptr || !std::holds_alternative<core::RecordPattern>(form)) continue;
      std::vector<Echo> parts;
      for (const auto& field : fields->fields) parts.push_back(fresh_variable(field.type));
      return record(type, parts);
    }
    return fresh_variable(type);
  }

  /// `delay (force suspension)`
  ExpressionId delay(ExpressionId suspension) {
    const TypeId type = program_.expressions[suspension].type;
    force_in_place(suspension);
    return add(core::Delay{suspension}, type);
  }

 private:
  Echo record(TypeId type, const std::vector<Echo>& parts) {
    const auto& fields = context_.types.as<core::RecordType>(type)->fields;
    core::RecordPattern pattern;
    core::Record expression;
    for (std::size_t index = 0; index < parts.size(); ++index) {
      pattern.fields.push_back({fields[index].label, parts[index].pattern});
      expression.fields.push_back({fields[index].label, parts[index].expression});
    }
    return {program_.patterns.add({std::move(pattern), type, span_}),
            add(std::move(expression), type)};
  }

  /// Each branch forces its own suspension, so that one which it has just made can be left out.
  void force_in_place(ExpressionId root) {
    const TypeId contents = suspended_type(context_, program_.expressions[root].type);
    std::vector<ExpressionId> pending{root};
    while (!pending.empty()) {
      core::Expression& expression = program_.expressions[pending.back()];
      pending.pop_back();
      match(
          expression.form, [](const core::Raise&) {},
          [&](const core::Let& let) { pending.push_back(let.body); },
          [&](const core::Sequence& sequence) { pending.push_back(sequence.steps.back()); },
          [&](const core::If& choice) {
            pending.insert(pending.end(), {choice.if_true, choice.if_false});
          },
          [&](const core::Case& choice) {
            for (const core::Rule& rule : choice.rules) pending.push_back(rule.body);
          },
          [&](const auto&) { expression.form = forced_form(expression, contents); });
      expression.type = contents;
    }
  }

  /// `case suspension of $ x => x`, unless a constructor shows what the value is.
  ExpressionForm forced_form(const core::Expression& suspension, TypeId contents) {
    if (std::holds_alternative<core::ConstructorUse>(suspension.form)) return suspension.form;
    if (const auto* call = std::get_if<core::Apply>(&suspension.form)) {
      const auto* use =
          std::get_if<core::ConstructorUse>(&program_.expressions[call->function].form);
      if (use != nullptr && use->constructor == program_.builtins.evaluated) {
        return core::Sequence{{call->argument}};
      }
      if (use != nullptr) {
        const TypeId argument = program_.expressions[call->argument].type;
        return core::Apply{add(*use, context_.types.arrow(argument, contents)), call->argument};
      }
    }
    const Echo value = fresh_variable(contents);
    const core::ConstructorPattern forced{program_.builtins.evaluated, value.pattern};
    const PatternId pattern = program_.patterns.add({forced, suspension.type, suspension.span});
    return core::Case{program_.expressions.add(suspension), {{{pattern}, value.expression}}};
  }

  Elaboration& context_;
  core::Program& program_;
  Span span_;
};

/// Binds the name on the left of a binding of `val rec lazy`.
core::VariableId bind_suspension(Elaboration& context, const Environment& scope,
                                 PatternElaborator& binder, const syntax::ValueBinding& binding) {
  const TypeId type = context.types.unknown(context.level);
  const syntax::Pattern* pattern = &context.ast[binding.pattern];
  while (const auto* typed = std::get_if<syntax::TypedPattern>(&pattern->node)) {
    expect_type(context, scope, type, elaborate_type(context, scope, typed->type),
                context.ast[typed->type].span, "this annotation contradicts another");
    pattern = &context.ast[typed->pattern];
  }
  const auto* named = std::get_if<syntax::NamePattern>(&pattern->node);
  if (named != nullptr && named->name.qualifiers.empty()) {
    return binder.bind(named->name.name, type);
  }
  context.error(pattern->span, "the left side of `val rec lazy` must be a name");
  return context.program.variables.add({"", pattern->span, type});
}

/// Makes `val (a, b) = let rec a' = ... and b' = ... in (a', b') end` of a `val rec lazy`. The
/// suspensions capture the inner variables, which they can drop, unlike top-level ones.
class RecursiveGroup {
 public:
  RecursiveGroup(Elaboration& context, const Environment& scope, PatternElaborator& binder,
                 Span span)
      : context_(context), inner_(scope), binder_(binder), span_(span), writer_(context, span) {}

  core::ValueDeclaration infer(const std::vector<syntax::ValueBinding>& bindings) {
    std::vector<syntax::ValueBinding> suspensions;
    std::vector<syntax::ValueBinding> functions;
    for (const syntax::ValueBinding& binding : bindings) {
      (binding.marked_lazy ? suspensions : functions).push_back(binding);
    }
    for (const syntax::ValueBinding& binding : suspensions) declare_suspension(binding);
    if (!functions.empty()) infer_functions(functions);
    for (std::size_t index = 0; index < suspensions.size(); ++index) {
      define_suspension(let_.bindings[index], suspensions[index].value);
    }
    const Echo result = writer_.tuple(results_);
    let_.body = result.expression;
    const TypeId type = context_.program.patterns[result.pattern].type;
    return {{}, result.pattern, writer_.add(std::move(let_), type)};
  }

 private:
  void add_result(core::VariableId declared, core::VariableId inner) {
    results_.push_back(writer_.variable(declared, inner));
    inner_.values.bind(context_.program.variables[declared].name, value_of(context_, inner, false));
  }

  void declare_suspension(const syntax::ValueBinding& binding) {
    const core::VariableId declared = bind_suspension(context_, inner_, binder_, binding);
    const core::Variable variable = context_.program.variables[declared];
    let_.bindings.push_back({context_.program.variables.add(variable), {}});
    add_result(declared, let_.bindings.back().variable);
  }

  void infer_functions(const std::vector<syntax::ValueBinding>& bindings) {
    PatternElaborator inner_binder(context_, inner_);
    const FunctionGroup group = infer_recursive_values(context_, inner_, inner_binder, bindings);
    let_.functions =
        context_.program.declarations.add({core::FunctionDeclaration{{}, group.functions}, span_});
    for (const auto& [name, inner] : group.names) {
      const core::Variable variable = context_.program.variables[inner];
      add_result(binder_.bind({name, variable.span}, variable.type), inner);
    }
  }

  void define_suspension(core::SuspensionBinding& binding, syntax::ExpressionId written) {
    binding.value = elaborate_lazily(context_, inner_, written);
    expect_type(context_, inner_, context_.program.variables[binding.variable].type,
                context_.program.expressions[binding.value].type, result_span(context_, written),
                "this suspension does not have the type that its name has");
  }

  Elaboration& context_;
  Environment inner_;
  PatternElaborator& binder_;
  Span span_;
  TermWriter writer_;
  core::LetLazy let_{};
  std::vector<Echo> results_;
};

}  // namespace

std::string forced_type_name(const std::string& name) {
  return name + std::string(forced_suffix);
}

std::string declared_type_name(const std::string& forced) {
  return forced.substr(0, forced.rfind(forced_suffix));
}

bool is_forced_type(Elaboration& context, const TypeStructure& type) {
  const TyconId tycon = context.types.tycon_of(type.function);
  return tycon.valid() && context.types.facts(tycon).lazy;
}

TypeId suspension_type(Elaboration& context, TypeId contents) {
  return context.types.constructed(context.program.builtins.suspension, {contents});
}

TypeId suspended_type(Elaboration& context, TypeId type) {
  const auto* node = context.types.as<core::Constructed>(type);
  const bool suspends = node != nullptr && node->tycon == context.program.builtins.suspension;
  return suspends ? node->arguments.front() : context.types.error();
}

const core::Constructed* lazy_datatype_of(Elaboration& context, TypeId type) {
  const auto* node = context.types.as<core::Constructed>(suspended_type(context, type));
  return node != nullptr && context.types.facts(node->tycon).lazy ? node : nullptr;
}

bool is_lazy_datatype(Elaboration& context, const TypeStructure& type) {
  const core::Constructed* node = lazy_datatype_of(context, type.function.body);
  return node != nullptr && context.program.tycons[node->tycon].span == type.span;
}

bool expect_suspension(Elaboration& context, const Environment& scope, TypeId type, Span span,
                       std::string_view keywords) {
  const TypeId any = suspension_type(context, context.types.unknown(context.level));
  if (!unify(context.types, any, type, span)) return true;
  context.error(span, fmt::format("`{}` must give a suspension", keywords))
      .captioned("this has the type " + quoted_type(context, scope, type))
      .help("use a `datatype lazy`, or put `Lazy.$` before the value");
  return false;
}

ExpressionId elaborate_lazily(Elaboration& context, const Environment& scope,
                              syntax::ExpressionId value) {
  const ExpressionId suspension = elaborate_expression(context, scope, value);
  TypeId& type = context.program.expressions[suspension].type;
  if (!expect_suspension(context, scope, type, result_span(context, value), "val lazy")) {
    type = context.types.error();
  }
  return TermWriter(context, context.ast[value].span).delay(suspension);
}

void make_lazy(Elaboration& context, core::FunctionBinding& function) {
  core::Expression& lambda = context.program.expressions[function.lambda];
  std::vector<core::Rule>& rules = std::get<core::Lambda>(lambda.form).rules;
  TermWriter writer(context, lambda.span);
  core::Rule outer;
  std::vector<Echo> parameters;
  TypeId result = lambda.type;
  for (std::size_t position = 0; position < rules.front().patterns.size(); ++position) {
    parameters.push_back(writer.parameter(rules, position));
    outer.patterns.push_back(parameters.back().pattern);
    result = context.types.as<core::Arrow>(result)->result;
  }
  for (core::Rule& rule : rules) {
    std::vector<Echo> parts;
    for (const PatternId pattern : rule.patterns) parts.push_back({pattern, {}});
    rule.patterns = {writer.tuple(parts).pattern};
  }
  const ExpressionId subject = writer.tuple(parameters).expression;
  outer.body = writer.delay(writer.add(core::Case{subject, std::move(rules)}, result));
  rules = {std::move(outer)};
  function.always_inline = true;
}

core::ValueDeclaration infer_suspensions(Elaboration& context, const Environment& scope,
                                         PatternElaborator& binder,
                                         const std::vector<syntax::ValueBinding>& bindings) {
  return RecursiveGroup(context, scope, binder, context.ast[bindings.front().pattern].span)
      .infer(bindings);
}

}  // namespace tenon::elaborate
