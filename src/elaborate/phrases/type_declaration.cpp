#include "elaborate/phrases/type_declaration.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "elaborate/names.hpp"
#include "elaborate/phrases/laziness.hpp"
#include "elaborate/phrases/type_expression.hpp"
#include "elaborate/types/type_variables.hpp"
#include "elaborate/types/unify.hpp"
#include "support/components.hpp"

namespace tenon::elaborate {
namespace {

/// The datatypes of one declaration, which may mention each other.
class DatatypeGroup {
 public:
  DatatypeGroup(Elaboration& context, const syntax::DatatypeDeclaration& declaration)
      : context_(context),
        types_(context.types),
        declaration_(declaration),
        first_type_(context.program.types.size()),
        first_tycon_(context.program.tycons.size()) {}

  Environment elaborate(Environment scope, Realisation* constraints) {
    declare_tycons();
    scope.extend(declared_);
    const Environment abbreviations =
        elaborate_abbreviations(context_, scope, declaration_.withtypes);
    scope.extend(abbreviations);
    declared_.extend(abbreviations);
    DistinctNames constructor_names(context_, "constructor", "declaration");
    for (Member& member : members_) define(member, scope, constructor_names);
    capture_outer_variables();
    infer_equality(constraints);
    check_flat_markers();
    return declared_;
  }

 private:
  struct Member {
    const syntax::DatatypeBinding& binding;
    TyconId tycon;
    TypeFunction function;
    /// Of those constructors that take one.
    std::vector<TypeId> arguments{};
  };

  bool is_member(TyconId tycon) const { return tycon.index >= first_tycon_; }

  /// The name of a lazy datatype stands for a suspension of the tycon that it declares.
  static std::string own_name(const syntax::DatatypeBinding& binding) {
    return binding.marked_lazy ? forced_type_name(binding.name.text) : binding.name.text;
  }

  void declare_tycons() {
    DistinctNames names(context_, "type", "declaration");
    for (const syntax::DatatypeBinding& binding : declaration_.bindings) {
      names.add(binding.name);
      TypeVariableScope variables(context_);
      variables.bind_parameters(binding.parameters);
      const TyconId tycon = new_tycon(context_, {own_name(binding), binding.name.span},
                                      variables.parameters(), Equality::by_arguments);
      TypeFunction function = types_.function_of(tycon);
      if (binding.marked_lazy) {
        types_.facts(tycon).lazy = true;
        context_.program.tycons[tycon].name = binding.name.text;
        function.body = suspension_type(context_, function.body);
      }
      members_.push_back({binding, tycon, std::move(function)});
      declared_.types.bind(binding.name.text, {members_.back().function, {}, binding.name.span});
    }
    for (const syntax::TypeBinding& binding : declaration_.withtypes) {
      if (declared_.types.find(binding.name.text) != nullptr) names.add(binding.name);
    }
  }

  void define(Member& member, const Environment& scope, DistinctNames& names) {
    TypeVariableScope variables(context_);
    variables.rebind(member.function.parameters);
    core::Datatype datatype{.flat = member.binding.marked_flat, .lazy = member.binding.marked_lazy};
    NameMap<Value> constructors;
    for (const auto& [name, written] : member.binding.constructors) {
      if (!check_bindable(context_, name, Status::constructor) || !names.add(name)) continue;
      TypeId type = member.function.body;
      TypeId argument;
      if (written.valid()) {
        argument = elaborate_type(context_, scope, written);
        member.arguments.push_back(argument);
        type = types_.arrow(argument, type);
      }
      const core::ConstructorId constructor =
          context_.program.constructors.add({name.text, name.span, member.tycon, argument});
      datatype.constructors.push_back(constructor);
      const bool polymorphic = !member.function.parameters.empty();
      constructors.bind(name.text,
                        {type, polymorphic, Status::constructor, constructor, name.span});
    }
    context_.program.tycons[member.tycon].definition = std::move(datatype);
    declared_.values.extend(constructors);
    const TypeFunction function =
        member.binding.marked_lazy ? types_.function_of(member.tycon) : member.function;
    declared_.types.bind(own_name(member.binding),
                         {function, constructors, member.binding.name.span});
  }

  std::vector<TypeId> parts_of_arguments(const Member& member) {
    return types_.parts(types_.tuple(member.arguments));
  }

  /// A datatype inside a function may mention the function's type variables. They become further
  /// parameters, so that Core's datatypes are closed.
  void capture_outer_variables() {
    if (context_.type_variables.empty()) return;
    std::vector<TypeId> captured;
    for (const Member& member : members_) {
      for (const TypeId part : parts_of_arguments(member)) {
        const bool is_outer = types_.as<core::Parameter>(part) != nullptr &&
                              types_.facts(part).level != generic_level;
        if (is_outer && std::count(captured.begin(), captured.end(), part) == 0) {
          captured.push_back(part);
        }
      }
    }
    const auto append = [&](std::vector<TypeId>& types) {
      types.insert(types.end(), captured.begin(), captured.end());
    };
    core::Program& program = context_.program;
    for (const Member& member : members_) append(program.tycons[member.tycon].parameters);
    for (std::size_t index = first_type_; index < program.types.size(); ++index) {
      auto* node = std::get_if<core::Constructed>(&program.types[TypeId(index)]);
      if (node != nullptr && is_member(node->tycon)) append(node->arguments);
    }
  }

  bool respects_equality(const Member& member, Realisation* constraints) {
    const FunctorFindings* functor = context_.functor;
    if (functor != nullptr && functor->without_equality.contains(&member.binding)) return false;
    return std::all_of(member.arguments.begin(), member.arguments.end(), [&](TypeId argument) {
      return admits_equality(types_, constraints != nullptr ? (*constraints)(argument) : argument);
    });
  }

  /// As many of the datatypes as possible admit equality (the Definition's section 4.9).
  void infer_equality(Realisation* constraints) {
    for (bool changed = true; changed;) {
      changed = false;
      for (const Member& member : members_) {
        if (types_.facts(member.tycon).equality == Equality::never) continue;
        if (respects_equality(member, constraints)) continue;
        types_.set_equality(member.tycon, Equality::never);
        changed = true;
        if (context_.functor != nullptr && !context_.applying_functor) {
          context_.functor->without_equality.insert(&member.binding);
        }
      }
    }
  }

  void check_flat_markers() {
    const auto is_flat = [](const Member& member) { return member.binding.marked_flat; };
    if (std::none_of(members_.begin(), members_.end(), is_flat)) return;
    Graph mentions;
    for (const Member& member : members_) {
      mentions.emplace_back();
      for (const TypeId part : parts_of_arguments(member)) {
        const auto* node = types_.as<core::Constructed>(part);
        if (node == nullptr || !is_member(node->tycon)) continue;
        mentions.back().push_back(static_cast<std::uint32_t>(node->tycon.index - first_tycon_));
      }
    }
    const std::vector<bool> recursive = nodes_on_cycles(mentions);
    for (std::size_t index = 0; index < members_.size(); ++index) {
      if (!is_flat(members_[index])) continue;
      const syntax::Name& name = members_[index].binding.name;
      if (members_[index].binding.marked_lazy) {
        context_.error(name.span, fmt::format("`{}` cannot be both `flat` and `lazy`", name.text))
            .help("remove `flat`: a suspension is shared, so it cannot be held by value");
        continue;
      }
      if (!recursive[index]) continue;
      context_.error(name.span, fmt::format("the `flat` datatype `{}` is recursive", name.text))
          .help("remove `flat`: a value that contains its own type cannot be held by value");
    }
  }

  Elaboration& context_;
  Types& types_;
  const syntax::DatatypeDeclaration& declaration_;
  std::size_t first_type_;
  std::size_t first_tycon_;
  std::vector<Member> members_;
  Environment declared_;
};

}  // namespace

Environment elaborate_abbreviations(Elaboration& context, const Environment& scope,
                                    const std::vector<syntax::TypeBinding>& bindings) {
  DistinctNames names(context, "type", "declaration");
  Environment declared;
  for (const auto& [parameters, name, body] : bindings) {
    names.add(name);
    declared.types.bind(name.text,
                        {elaborate_type_function(context, scope, parameters, body), {}, name.span});
  }
  return declared;
}

Environment elaborate_datatypes(Elaboration& context, const Environment& scope,
                                const syntax::DatatypeDeclaration& declaration,
                                Realisation* constraints) {
  return DatatypeGroup(context, declaration).elaborate(scope, constraints);
}

Environment elaborate_replication(Elaboration& context, const Environment& scope,
                                  const syntax::DatatypeReplication& replication) {
  const syntax::Name& name = replication.name;
  Environment declared;
  if (const TypeStructure* original = find_type(context, scope, replication.original)) {
    if (is_lazy_datatype(context, *original)) {
      context.error(replication.original.span, "a lazy datatype cannot be replicated")
          .help("give it another name with `type`, and reach its constructors with `open`");
    }
    declared.types.bind(name.text, {original->function, original->constructors, name.span});
    declared.values = original->constructors;
  } else {
    declared.types.bind(name.text, {{{}, context.types.error()}, {}, name.span});
    declared.incomplete = true;
  }
  return declared;
}

}  // namespace tenon::elaborate
