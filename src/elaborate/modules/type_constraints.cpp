#include "elaborate/modules/type_constraints.hpp"

#include <fmt/core.h>

#include <map>

#include "elaborate/names.hpp"
#include "elaborate/phrases/type_expression.hpp"
#include "elaborate/types/type_printer.hpp"
#include "elaborate/types/unify.hpp"

namespace tenon::elaborate {
namespace {

bool is_datatype(const core::Tycon& tycon) {
  return std::holds_alternative<core::Datatype>(tycon.definition);
}

}  // namespace

/// Reports a type that has a definition already, for which the id is invalid.
TyconId TypeConstraints::flexible_tycon(const Environment& scope, const Named<TypeStructure>& type,
                                        const char* action) {
  const TypeFunction function = constraints_(type.meaning->function);
  const TyconId tycon = types_.tycon_of(function);
  if (tycon.valid() && tycon.index >= first_tycon_) return tycon;
  if (types_.resolve(function.body) == types_.error()) return {};
  Diagnostic& error =
      context_.error(type.span, fmt::format("the type `{}` cannot be {}", type.name, action));
  error.captioned("it already stands for " + quoted_type(context_, scope, function.body));
  label_user_code(context_, error, type.meaning->span, "it is specified here");
  return {};
}

void TypeConstraints::define(const Environment& scope, const syntax::WhereSignature& node) {
  const TypeFunction definition =
      constraints_(elaborate_type_function(context_, scope, node.parameters, node.type));
  const TypeStructure* specified = find_type(context_, members_, node.constructor);
  if (specified == nullptr) return;
  const std::string name = node.constructor.text();
  const TyconId tycon = flexible_tycon(scope, {specified, name, node.constructor.span}, "defined");
  if (!tycon.valid()) return;
  const TyconFacts& facts = types_.facts(tycon);
  const Span span = context_.ast[node.type].span;
  const bool is_known = types_.resolve(definition.body) != types_.error();
  if (facts.arity != definition.parameters.size()) {
    context_.error(node.constructor.span,
                   fmt::format("the type `{}` takes {}, but is defined with {}", name,
                               counted(facts.arity, "argument"), definition.parameters.size()));
    return;
  }
  if (facts.equality != Equality::never && !admits_equality(types_, definition.body)) {
    context_.error(span, fmt::format("the signature says that `{}` admits equality", name))
        .captioned(quoted_type(context_, scope, definition.body) + " does not");
  } else if (is_datatype(context_.program.tycons[tycon]) && is_known &&
             !types_.tycon_of(definition).valid() && !context_.applying_functor) {
    context_.error(span, fmt::format("the signature says that `{}` is a datatype", name))
        .captioned(quoted_type(context_, scope, definition.body) + " is not the name of a type");
  }
  constraints_.define(tycon, definition);
}

/// Explains a name that is in scope, but comes from outside the signature.
bool TypeConstraints::is_specified_here(const Environment& scope, const syntax::LongName& name,
                                        bool is_type) {
  const std::string& first = name.qualifiers.empty() ? name.name.text : name.qualifiers[0].text;
  const auto binds = [&](const Environment& environment) {
    return is_type && name.qualifiers.empty() ? environment.types.find(first) != nullptr
                                              : environment.structures.find(first) != nullptr;
  };
  if (binds(members_) || members_.incomplete || !binds(scope)) return true;
  context_.error(name.span, fmt::format("`{}` is not specified in this signature", name.text()))
      .help("use `where type` to equate a type with one from outside");
  return false;
}

void TypeConstraints::share(const Environment& scope, const syntax::SharingSpecification& node) {
  std::vector<Named<TypeStructure>> types;
  std::vector<Named<Structure>> structures;
  for (const syntax::LongName& name : node.names) {
    if (!is_specified_here(scope, name, node.types)) continue;
    if (node.types) {
      const TypeStructure* type = find_type(context_, members_, name);
      if (type != nullptr) types.push_back({type, name.text(), name.span});
    } else if (const Structure* structure = find_structure(context_, members_, name)) {
      structures.push_back({structure, name.text(), name.span});
    }
  }
  share_types(scope, types);
  share_structures(scope, structures);
}

void TypeConstraints::share_types(const Environment& scope,
                                  const std::vector<Named<TypeStructure>>& types) {
  if (types.size() < 2) return;
  TyconId common;
  for (const Named<TypeStructure>& type : types) {
    const TyconId tycon = flexible_tycon(scope, type, "shared");
    if (!tycon.valid()) return;
    if (!common.valid()) common = tycon;
    if (tycon == common) continue;
    const std::size_t arity = types_.facts(common).arity;
    if (types_.facts(tycon).arity != arity) {
      context_.error(type.span,
                     fmt::format("the type `{}` cannot be shared with `{}`, which takes {}",
                                 type.name, types[0].name, counted(arity, "argument")));
      return;
    }
    identify(std::min(common, tycon), std::max(common, tycon));
    common = std::min(common, tycon);
  }
}

/// The older tycon is kept, since only it may belong to an enclosing signature.
void TypeConstraints::identify(TyconId kept, TyconId dropped) {
  auto& tycons = context_.program.tycons;
  if (types_.facts(dropped).equality != Equality::never) {
    types_.set_equality(kept, Equality::by_arguments);
  }
  if (is_datatype(tycons[dropped])) tycons[kept].definition = tycons[dropped].definition;
  constraints_.define(dropped, types_.function_of(kept));
}

/// Shares each type that two of the structures have under the same long name.
void TypeConstraints::share_structures(const Environment& scope,
                                       const std::vector<Named<Structure>>& structures) {
  if (structures.size() < 2) return;
  std::map<std::string, std::vector<Named<TypeStructure>>> types;
  std::map<std::string, std::vector<Named<Structure>>> substructures;
  for (const auto& [structure, name, span] : structures) {
    for (const auto* entry : structure->members.types.entries()) {
      types[entry->name].push_back({&entry->meaning, name + "." + entry->name, span});
    }
    for (const auto* entry : structure->members.structures.entries()) {
      substructures[entry->name].push_back({&entry->meaning, name + "." + entry->name, span});
    }
  }
  for (const auto& [name, namesakes] : types) share_types(scope, namesakes);
  for (const auto& [name, namesakes] : substructures) share_structures(scope, namesakes);
}

}  // namespace tenon::elaborate
