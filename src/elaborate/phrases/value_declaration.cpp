#include "elaborate/phrases/value_declaration.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "elaborate/phrases/expression.hpp"
#include "elaborate/phrases/function_group.hpp"
#include "elaborate/phrases/laziness.hpp"
#include "elaborate/phrases/match_warnings.hpp"
#include "elaborate/phrases/pattern.hpp"
#include "elaborate/types/clash.hpp"
#include "elaborate/types/generalise.hpp"
#include "elaborate/types/type_printer.hpp"
#include "elaborate/types/type_variables.hpp"

namespace tenon::elaborate {
namespace {

/// A declaration of Core whose type is inferred but not yet generalised.
struct Inferred {
  core::DeclarationId declaration;
  TypeId type;
  std::vector<BoundName> names;
  bool expansive = false;
};

/// The bindings of one `val` or `fun`, which share their explicit type variables.
class ValueGroup {
 public:
  ValueGroup(Elaboration& context, const Environment& scope, Span span)
      : context_(context),
        types_(context.types),
        scope_(scope),
        span_(span),
        patterns_(context, scope, "declaration") {}

  template <class Declaration>
  Environment elaborate(const Declaration& declaration, Output& output) {
    TypeVariableScope variables(context_);
    {
      const Override deeper(context_.level, context_.level + 1);
      variables.bind_scoped(declaration);
      infer(declaration);
    }
    for (const Inferred& inferred : inferred_) {
      output.push_back(inferred.declaration);
      close(inferred);
    }
    for (const TypeId variable : variables.parameters()) {
      // A type variable that no value is polymorphic in may stand for any type.
      if (types_.facts(variable).level == generic_level) continue;
      context_.program.types[variable] = core::Unknown{};
      types_.facts(variable).level = context_.level;
    }
    return declared_;
  }

 private:
  void infer(const syntax::FunDeclaration& declaration) {
    add_functions(infer_functions(context_, scope_, patterns_, declaration.bindings));
  }

  void infer(const syntax::ValDeclaration& declaration) {
    std::vector<syntax::ValueBinding> recursive;
    for (const syntax::ValueBinding& binding : declaration.bindings) {
      if (binding.recursive) {
        recursive.push_back(binding);
      } else {
        infer(binding);
      }
    }
    if (recursive.empty()) return;
    const auto is_lazy = [](const syntax::ValueBinding& binding) { return binding.marked_lazy; };
    if (std::any_of(recursive.begin(), recursive.end(), is_lazy)) return infer_lazy(recursive);
    const FunctionGroup group = infer_recursive_values(context_, scope_, patterns_, recursive);
    add_functions(group);
    if (group.hides_constructor) raise_bind();
  }

  void infer(const syntax::ValueBinding& binding) {
    const std::size_t earlier = patterns_.variables().size();
    const core::PatternId pattern = patterns_.elaborate(binding.pattern);
    const core::ExpressionId value = binding.marked_lazy
                                         ? elaborate_lazily(context_, scope_, binding.value)
                                         : elaborate_expression(context_, scope_, binding.value);
    const TypeId type = context_.program.patterns[pattern].type;
    if (expect_type(context_, scope_, type, context_.program.expressions[value].type,
                    result_span(context_, binding.value),
                    "this expression does not have the type of its pattern") != nullptr) {
      unify(types_, types_.error(), type, span_);
    }
    // The Definition asks for no warning at top level.
    if (context_.level > 1) {
      remember_match(context_, MatchKind::binding, context_.ast[binding.pattern].span,
                     {{{pattern}, value}});
    }
    const bool expansive = binding.marked_lazy || !is_nonexpansive(context_, scope_, binding.value);
    inferred_.push_back(
        {add(core::ValueDeclaration{{}, pattern, value}), type, names_from(earlier), expansive});
  }

  /// As in SML/NJ, `val rec lazy` is generalised, like any `val rec`.
  void infer_lazy(const std::vector<syntax::ValueBinding>& bindings) {
    const std::size_t earlier = patterns_.variables().size();
    const core::ValueDeclaration group = infer_suspensions(context_, scope_, patterns_, bindings);
    const TypeId type = context_.program.patterns[group.pattern].type;
    inferred_.push_back({add(group), type, names_from(earlier)});
  }

  /// The variables that the patterns have bound, from this position on.
  std::vector<BoundName> names_from(std::size_t first) const {
    std::vector<BoundName> names;
    for (std::size_t index = first; index < patterns_.variables().size(); ++index) {
      const core::VariableId variable = patterns_.variables()[index];
      names.push_back({context_.program.variables[variable].name, variable});
    }
    return names;
  }

  core::DeclarationId add(decltype(core::Declaration::form) form) {
    return context_.program.declarations.add({std::move(form), span_});
  }

  void add_functions(const FunctionGroup& group) {
    std::vector<TypeId> types;
    for (const core::FunctionBinding& function : group.functions) {
      types.push_back(context_.program.variables[function.variable].type);
    }
    inferred_.push_back(
        {add(core::FunctionDeclaration{{}, group.functions}), types_.tuple(types), group.names});
  }

  /// `val rec C = fn ...` makes a variable of the constructor `C`, but by the Definition's rule 126
  /// it is still matched as a constructor when the declaration is evaluated.
  void raise_bind() {
    core::Program& program = context_.program;
    const auto exception =
        program.expressions.add({core::ExceptionUse{program.builtins.bind}, context_.exn, span_});
    const auto failure = program.expressions.add({core::Raise{exception}, context_.unit, span_});
    const auto wildcard = program.patterns.add({core::Wildcard{}, context_.unit, span_});
    inferred_.push_back({add(core::ValueDeclaration{{}, wildcard, failure}), context_.unit, {}});
  }

  void close(const Inferred& inferred) {
    const bool polymorphic =
        !inferred.expansive && generalise(context_, inferred.type, inferred.declaration);
    if (inferred.expansive) keep_monomorphic(context_, inferred.type);
    for (const auto& [name, id] : inferred.names) {
      core::Variable& variable = context_.program.variables[id];
      if (inferred.expansive) check_restriction(variable);
      if (polymorphic) check_size(variable);
      declared_.values.bind(name, value_of(context_, id, polymorphic));
      if (context_.level > 0) continue;
      if (!context_.structure_path.empty()) variable.structure = context_.structure_path.back();
      if (inferred.expansive && context_.warns_at(span_)) context_.ungeneralised.push_back(id);
    }
  }

  /// Each use copies a polymorphic type, so a few declarations can make one of any size.
  void check_size(core::Variable& variable) {
    constexpr std::size_t most_parts = 100'000;
    if (types_.parts(variable.type).size() <= most_parts) return;
    context_.error(variable.span, fmt::format("the type of `{}` is too large", variable.name))
        .note(fmt::format("a polymorphic type may have at most {} distinct parts", most_parts));
    variable.type = types_.error();
  }

  /// The type of an expansive binding must not have this declaration's type variables in it.
  void check_restriction(core::Variable& variable) {
    if (context_.type_variables.empty()) return;
    for (const TypeId part : types_.parts(variable.type)) {
      if (types_.facts(part).level <= context_.level) continue;
      context_
          .error(variable.span, fmt::format("`{}` cannot be polymorphic in {}", variable.name,
                                            quoted_type(context_, scope_, part)))
          .captioned("it has the type " + quoted_type(context_, scope_, variable.type))
          .note("only a constant, a variable, a `fn`, or constructors and records of these can be")
          .help("make it a function, or give it a type without type variables");
      variable.type = types_.error();
      return;
    }
  }

  Elaboration& context_;
  Types& types_;
  const Environment& scope_;
  Span span_;
  PatternElaborator patterns_;
  std::vector<Inferred> inferred_;
  Environment declared_;
};

}  // namespace

Environment elaborate_values(Elaboration& context, const Environment& scope,
                             const syntax::ValDeclaration& declaration, Span span, Output& output) {
  return ValueGroup(context, scope, span).elaborate(declaration, output);
}

Environment elaborate_functions(Elaboration& context, const Environment& scope,
                                const syntax::FunDeclaration& declaration, Span span,
                                Output& output) {
  return ValueGroup(context, scope, span).elaborate(declaration, output);
}

}  // namespace tenon::elaborate
