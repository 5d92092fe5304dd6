#include "elaborate/phrases/function_group.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "elaborate/phrases/expression.hpp"
#include "elaborate/phrases/laziness.hpp"
#include "elaborate/phrases/match_warnings.hpp"
#include "elaborate/phrases/type_expression.hpp"
#include "elaborate/types/clash.hpp"
#include "support/components.hpp"

namespace tenon::elaborate {
namespace {

/// A function whose patterns have been elaborated, and whose bodies have not.
struct Heading {
  std::vector<TypeId> parameters{};
  TypeId result{};
  std::vector<core::Rule> rules{};
  std::vector<std::vector<core::VariableId>> variables{};
};

class GroupElaborator {
 public:
  GroupElaborator(Elaboration& context, const Environment& scope, PatternElaborator& binder)
      : context_(context), types_(context.types), inner_(scope), binder_(binder) {}

  FunctionGroup infer(const std::vector<syntax::FunctionBinding>& bindings) {
    // All the headings come first, so that a call that disagrees with one takes the blame.
    std::vector<Heading> headings;
    for (const syntax::FunctionBinding& binding : bindings) headings.push_back(declare(binding));
    for (std::size_t index = 0; index < bindings.size(); ++index) {
      elaborate_patterns(bindings[index], headings[index]);
    }
    const std::size_t first_expression = context_.program.expressions.size();
    for (std::size_t index = 0; index < bindings.size(); ++index) {
      define(bindings[index], std::move(headings[index]), group_.functions[index]);
    }
    check_inline_markers(first_expression);
    for (std::size_t index = 0; index < bindings.size(); ++index) {
      if (bindings[index].marked_lazy) make_lazy(context_, group_.functions[index]);
    }
    return std::move(group_);
  }

  FunctionGroup infer(const std::vector<syntax::ValueBinding>& bindings) {
    for (const syntax::ValueBinding& binding : bindings) {
      const TypeId type = types_.unknown(context_.level);
      core::VariableId variable;
      bind_names(binding.pattern, type, variable);
      if (!variable.valid()) variable = context_.program.variables.add({"unnamed", {}, type});
      group_.functions.push_back({variable, {}});
    }
    for (std::size_t index = 0; index < bindings.size(); ++index) {
      define(bindings[index].value, group_.functions[index]);
    }
    return std::move(group_);
  }

 private:
  void add_name(const syntax::Name& name, core::VariableId variable) {
    group_.names.push_back({name.text, variable});
    inner_.values.bind(name.text, value_of(context_, variable, false));
  }

  Heading declare(const syntax::FunctionBinding& binding) {
    Heading heading{.result = types_.unknown(context_.level)};
    if (binding.marked_lazy) heading.result = suspension_type(context_, heading.result);
    heading.parameters.resize(binding.clauses.front().parameters.size());
    TypeId type = heading.result;
    for (auto parameter = heading.parameters.rbegin(); parameter != heading.parameters.rend();
         ++parameter) {
      *parameter = types_.unknown(context_.level);
      type = types_.arrow(*parameter, type);
    }
    const core::VariableId variable = binder_.bind(binding.name, type);
    add_name(binding.name, variable);
    group_.functions.push_back({variable, {}, binding.marked_inline});
    return heading;
  }

  void elaborate_patterns(const syntax::FunctionBinding& binding, Heading& heading) {
    for (const syntax::Clause& clause : binding.clauses) {
      PatternElaborator patterns(context_, inner_, "clause");
      core::Rule rule;
      for (const syntax::PatternId written : clause.parameters) {
        const core::PatternId pattern = patterns.elaborate(written);
        expect_type(context_, inner_, heading.parameters.at(rule.patterns.size()),
                    context_.program.patterns[pattern].type, context_.ast[written].span,
                    "the clauses of this function take different types");
        rule.patterns.push_back(pattern);
      }
      if (clause.result.valid()) {
        expect_result(binding, heading, elaborate_type(context_, inner_, clause.result),
                      context_.ast[clause.result].span);
      }
      heading.rules.push_back(std::move(rule));
      heading.variables.push_back(patterns.variables());
    }
  }

  void expect_result(const syntax::FunctionBinding& binding, const Heading& heading, TypeId stated,
                     Span span) {
    if (binding.marked_lazy && !expect_suspension(context_, inner_, stated, span, "fun lazy")) {
      return;
    }
    expect_type(context_, inner_, heading.result, stated, span,
                "the clauses of this function state different result types");
  }

  void define(const syntax::FunctionBinding& binding, Heading heading,
              core::FunctionBinding& function) {
    for (std::size_t index = 0; index < binding.clauses.size(); ++index) {
      const syntax::ExpressionId written = binding.clauses[index].body;
      const Environment scope = with_variables(context_, inner_, heading.variables[index]);
      const core::ExpressionId body = elaborate_expression(context_, scope, written);
      const Span span = result_span(context_, written);
      const TypeId type = context_.program.expressions[body].type;
      heading.rules[index].body = body;
      if (binding.marked_lazy && !expect_suspension(context_, scope, type, span, "fun lazy")) {
        continue;
      }
      if (const auto clash = unify(types_, heading.result, type, span)) {
        report_clash(context_, scope, *clash, span,
                     fmt::format("the result of `{}` has the wrong type", binding.name.text));
      }
    }
    remember_match(context_, MatchKind::function, binding.name.span, heading.rules);
    Span whole = binding.clauses.front().span;
    whole.end = binding.clauses.back().span.end;
    function.lambda = context_.program.expressions.add(
        {core::Lambda{std::move(heading.rules)}, context_.program.variables[function.variable].type,
         whole});
  }

  /// The expressions of each function are those after the one before, up to its own lambda.
  Graph call_graph(std::size_t first_expression) const {
    std::unordered_map<core::VariableId, std::uint32_t> positions;
    for (const core::FunctionBinding& function : group_.functions) {
      positions.emplace(function.variable, positions.size());
    }
    Graph calls;
    std::size_t next = first_expression;
    for (const core::FunctionBinding& function : group_.functions) {
      calls.emplace_back();
      for (; next < function.lambda.index; ++next) {
        const auto& form = context_.program.expressions[core::ExpressionId(next)].form;
        const auto* use = std::get_if<core::VariableUse>(&form);
        if (use != nullptr && positions.contains(use->variable)) {
          calls.back().push_back(positions[use->variable]);
        }
      }
    }
    return calls;
  }

  void check_inline_markers(std::size_t first_expression) {
    const auto& functions = group_.functions;
    const auto is_inline = [](const auto& function) { return function.always_inline; };
    if (std::none_of(functions.begin(), functions.end(), is_inline)) return;
    const std::vector<bool> recursive = nodes_on_cycles(call_graph(first_expression));
    for (std::size_t index = 0; index < functions.size(); ++index) {
      if (!recursive[index] || !is_inline(functions[index])) continue;
      const core::Variable& variable = context_.program.variables[functions[index].variable];
      context_
          .error(variable.span,
                 fmt::format("the `inline` function `{}` is recursive", variable.name))
          .help("remove `inline`, or move the recursion into a local function");
    }
  }

  void bind_name(const syntax::Name& name, TypeId type, core::VariableId& variable) {
    const Value* earlier = inner_.values.find(name.text);
    if (earlier != nullptr && earlier->status != Status::variable) group_.hides_constructor = true;
    const core::VariableId own = binder_.bind(name, type);
    if (!variable.valid()) variable = own;
    add_name(name, variable);
  }

  void annotate(syntax::TypeId annotation, TypeId type) {
    if (!annotation.valid()) return;
    expect_type(context_, inner_, type, elaborate_type(context_, inner_, annotation),
                context_.ast[annotation].span, "this annotation contradicts another");
  }

  /// Only names, wildcards and annotations can match a function. All its names share `variable`.
  void bind_names(syntax::PatternId id, TypeId type, core::VariableId& variable) {
    const syntax::Pattern& pattern = context_.ast[id];
    const auto* named = std::get_if<syntax::NamePattern>(&pattern.node);
    if (named != nullptr && named->name.qualifiers.empty()) {
      bind_name(named->name.name, type, variable);
    } else if (const auto* typed = std::get_if<syntax::TypedPattern>(&pattern.node)) {
      annotate(typed->type, type);
      bind_names(typed->pattern, type, variable);
    } else if (const auto* layered = std::get_if<syntax::LayeredPattern>(&pattern.node)) {
      annotate(layered->type, type);
      bind_name(layered->name, type, variable);
      bind_names(layered->pattern, type, variable);
    } else if (!std::holds_alternative<syntax::WildcardPattern>(pattern.node)) {
      context_.error(pattern.span, "the left side of `val rec` must be the name of a function");
    }
  }

  void define(syntax::ExpressionId value, core::FunctionBinding& function) {
    const syntax::Expression* bare = &context_.ast[value];
    while (const auto* typed = std::get_if<syntax::TypedExpression>(&bare->node)) {
      bare = &context_.ast[typed->expression];
    }
    if (!std::holds_alternative<syntax::FnExpression>(bare->node)) {
      context_.error(bare->span, "the right side of `val rec` must be a `fn` expression");
    }
    function.lambda = elaborate_expression(context_, inner_, value);
    expect_type(context_, inner_, context_.program.variables[function.variable].type,
                context_.program.expressions[function.lambda].type, context_.ast[value].span,
                "this function does not have the type that its name has");
  }

  Elaboration& context_;
  Types& types_;
  Environment inner_;
  PatternElaborator& binder_;
  FunctionGroup group_;
};

}  // namespace

FunctionGroup infer_functions(Elaboration& context, const Environment& scope,
                              PatternElaborator& binder,
                              const std::vector<syntax::FunctionBinding>& bindings) {
  return GroupElaborator(context, scope, binder).infer(bindings);
}

FunctionGroup infer_recursive_values(Elaboration& context, const Environment& scope,
                                     PatternElaborator& binder,
                                     const std::vector<syntax::ValueBinding>& bindings) {
  return GroupElaborator(context, scope, binder).infer(bindings);
}

}  // namespace tenon::elaborate
