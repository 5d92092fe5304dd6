#include "elaborate/modules/signature.hpp"

#include <fmt/core.h>

#include "elaborate/modules/type_constraints.hpp"
#include "elaborate/names.hpp"
#include "elaborate/phrases/type_declaration.hpp"
#include "elaborate/phrases/type_expression.hpp"
#include "elaborate/types/type_variables.hpp"
#include "support/visit.hpp"

namespace tenon::elaborate {
namespace {

/// Every tycon that is made while a signature is elaborated is one of its flexible types, until a
/// constraint defines it. The constraints are gathered, and applied once at the end.
class SignatureElaborator {
 public:
  explicit SignatureElaborator(Elaboration& context)
      : context_(context), constraints_(context.types) {}

  Signature elaborate(const Environment& scope, syntax::SignatureId id) {
    const std::size_t first_tycon = context_.program.tycons.size();
    const Environment members = members_of(scope, id);
    Signature signature{{}, constraints_.empty() ? members : constraints_(members)};
    for (std::size_t index = first_tycon; index < context_.program.tycons.size(); ++index) {
      if (!constraints_.defines(TyconId(index))) signature.flexible.emplace_back(index);
    }
    return signature;
  }

 private:
  /// The specifications of one `sig ... end` so far.
  struct Body {
    Environment scope;
    std::size_t first_tycon;
    Environment members{};
  };

  Environment members_of(const Environment& scope, syntax::SignatureId id) {
    const std::size_t first_tycon = context_.program.tycons.size();
    return match(
        context_.ast[id].node,
        [&](const syntax::BasicSignature& node) {
          Body body{scope, first_tycon};
          for (const syntax::SpecificationId each : node.specifications) {
            const syntax::Specification& specification = context_.ast[each];
            std::visit([&](const auto& form) { specify(body, form, specification.span); },
                       specification.node);
          }
          return body.members;
        },
        [&](const syntax::NamedSignature& node) {
          const Signature* signature = find_signature(context_, scope, node.name);
          return signature != nullptr ? instantiate_signature(context_, *signature)
                                      : Environment{.incomplete = true};
        },
        [&](const syntax::WhereSignature& node) {
          Environment members = members_of(scope, node.signature);
          TypeConstraints(context_, constraints_, members, first_tycon).define(scope, node);
          return members;
        });
  }

  template <class Meaning>
  void check_new(const NameMap<Meaning>& earlier, const NameMap<Meaning>& added, const char* kind,
                 Span span) {
    if (earlier.empty()) return;
    for (const auto* entry : added.entries()) {
      const Meaning* first = earlier.find(entry->name);
      if (first == nullptr) continue;
      Diagnostic& error = context_.error(
          span, fmt::format("the {} `{}` is specified twice in this signature", kind, entry->name));
      label_user_code(context_, error, first->span, "it is first specified here");
    }
  }

  void add(Body& body, const Environment& added, Span span) {
    check_new(body.members.values, added.values, "value", span);
    check_new(body.members.types, added.types, "type", span);
    check_new(body.members.structures, added.structures, "structure", span);
    body.members.extend(added);
    body.scope.extend(added);
  }

  void add_value(Body& body, const syntax::Name& name, const Value& value) {
    if (!check_bindable(context_, name, value.status)) return;
    Environment added;
    added.values.bind(name.text, value);
    add(body, added, name.span);
  }

  void specify(Body& body, const syntax::ValSpecification& node, Span) {
    for (const auto& [name, written] : node.descriptions) {
      TypeVariableScope variables(context_);
      variables.bind_free(written, generic_level);
      const TypeId type = elaborate_type(context_, body.scope, written);
      add_value(body, name,
                {.type = type, .polymorphic = !variables.parameters().empty(), .span = name.span});
    }
  }

  void specify(Body& body, const syntax::ExceptionSpecification& node, Span) {
    for (const auto& [name, written] : node.descriptions) {
      const TypeId argument =
          written.valid() ? elaborate_type(context_, body.scope, written) : TypeId{};
      add_value(body, name, new_exception(context_, name, argument));
    }
  }

  TypeFunction flexible_type(const syntax::TypeBinding& description, Equality equality) {
    TypeVariableScope variables(context_);
    variables.bind_parameters(description.parameters);
    return context_.types.function_of(
        new_tycon(context_, description.name, variables.parameters(), equality));
  }

  /// By the derived form, a definition after `and` sees the types before it.
  void specify(Body& body, const syntax::TypeSpecification& node, Span) {
    for (const syntax::TypeBinding& description : node.descriptions) {
      const auto& [parameters, name, definition] = description;
      const TypeFunction function =
          definition.valid() ? elaborate_type_function(context_, body.scope, parameters, definition)
                             : flexible_type(description, node.equality ? Equality::by_arguments
                                                                        : Equality::never);
      Environment added;
      added.types.bind(name.text, {function, {}, name.span});
      add(body, added, name.span);
    }
  }

  void specify(Body& body, const syntax::DatatypeDeclaration& node, Span span) {
    add(body, elaborate_datatypes(context_, body.scope, node, &constraints_), span);
  }

  void specify(Body& body, const syntax::DatatypeReplication& node, Span span) {
    add(body, elaborate_replication(context_, body.scope, node), span);
  }

  void specify(Body& body, const syntax::StructureSpecification& node, Span) {
    const Environment scope = body.scope;
    for (const auto& [name, signature] : node.descriptions) {
      Environment added;
      context_.structure_path.push_back(name.text);
      added.structures.bind(name.text, {members_of(scope, signature), name.span});
      context_.structure_path.pop_back();
      add(body, added, name.span);
    }
  }

  void specify(Body& body, const syntax::IncludeSpecification& node, Span) {
    for (const syntax::SignatureId signature : node.signatures) {
      add(body, members_of(body.scope, signature), context_.ast[signature].span);
    }
  }

  void specify(Body& body, const syntax::SharingSpecification& node, Span) {
    TypeConstraints(context_, constraints_, body.members, body.first_tycon).share(body.scope, node);
  }

  Elaboration& context_;
  Realisation constraints_;
};

}  // namespace

Signature elaborate_signature(Elaboration& context, const Environment& scope,
                              syntax::SignatureId id) {
  if (const auto* named = std::get_if<syntax::NamedSignature>(&context.ast[id].node)) {
    const Signature* signature = find_signature(context, scope, named->name);
    return signature != nullptr ? *signature : Signature{{}, {.incomplete = true}};
  }
  const Override relative(context.structure_path, {});
  return SignatureElaborator(context).elaborate(scope, id);
}

Environment instantiate_signature(Elaboration& context, const Signature& signature) {
  Types& types = context.types;
  Realisation renaming(types);
  for (const TyconId original : signature.flexible) {
    TyconFacts facts = types.facts(original);
    facts.path = qualified(context, facts.path);
    facts.predefined = false;
    renaming.define(original,
                    types.function_of(types.add_tycon(context.program.tycons[original], facts)));
  }
  return renaming(signature.members);
}

}  // namespace tenon::elaborate
