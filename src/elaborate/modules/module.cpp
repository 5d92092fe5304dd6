#include "elaborate/modules/module.hpp"

#include "elaborate/modules/functor_agreement.hpp"
#include "elaborate/modules/signature.hpp"
#include "elaborate/modules/signature_match.hpp"
#include "elaborate/names.hpp"
#include "elaborate/phrases/declaration.hpp"
#include "elaborate/types/settle.hpp"
#include "support/visit.hpp"

namespace tenon::elaborate {
namespace {

Environment elaborate_structure(Elaboration& context, const Environment& scope,
                                syntax::StructureId id, Output& output);

Environment elaborate_body(Elaboration& context, const Functor& functor,
                           const Environment& argument, Output& output) {
  const syntax::FunctorBinding& binding = *functor.binding;
  Environment scope = functor.scope;
  if (binding.parameter) {
    scope.structures.bind(binding.parameter->text, {argument, binding.parameter->span});
  } else {
    scope.extend(argument);
  }
  context.types.size().spend();
  const Override inside(context.functor, functor.findings.get());
  Environment result = elaborate_structure(context, scope, binding.body, output);
  settle_overloading(context);
  return result;
}

/// Wherever a type from `first_type` on has one of these abstract tycons, puts its representation.
void reveal_tycons(Elaboration& context, std::size_t first_tycon, std::size_t end_tycon,
                   std::size_t first_type) {
  if (first_tycon == end_tycon) return;
  core::Program& program = context.program;
  const std::size_t end_type = program.types.size();
  for (std::size_t index = first_type; index < end_type; ++index) {
    core::Type& type = program.types[TypeId(index)];
    const auto* node = std::get_if<core::Constructed>(&type);
    if (node == nullptr || node->tycon.index < first_tycon || node->tycon.index >= end_tycon)
      continue;
    const core::Tycon& tycon = program.tycons[node->tycon];
    const TypeId representation = std::get<core::Abstract>(tycon.definition).representation;
    type = core::Link{context.types.apply({tycon.parameters, representation}, node->arguments)};
  }
}

/// Inference in the body may rest on a type argument that the functor's argument throws away, as
/// `type 'a t = int` does. Such a type stays abstract until the body has been elaborated.
Environment apply_functor(Elaboration& context, const Environment& scope,
                          const syntax::AppliedFunctor& node, Output& output) {
  const Functor* functor = find_functor(context, scope, node.functor);
  const Environment argument = elaborate_structure(context, scope, node.argument, output);
  if (functor == nullptr) return {.incomplete = true};
  const std::size_t earlier_errors = context.diagnostics.error_count();
  const std::size_t first_type = context.program.types.size();
  const std::size_t first_hidden = context.program.tycons.size();
  // A functor of the Basis has not been checked against an arbitrary argument.
  const bool is_checked = !context.is_library(functor->binding->name.span);
  const Ascription ascription{node.functor.span, "the argument of " + backquoted(node.functor.text),
                              is_checked ? Hiding::phantoms : Hiding::none};
  const Environment seen =
      match_signature(context, scope, argument, functor->parameter, ascription);
  // The body would only repeat the errors of its declaration, or echo those of the argument.
  if (functor->findings->faulty || argument.incomplete ||
      context.diagnostics.error_count() > earlier_errors) {
    return {.incomplete = true};
  }
  const Override applying(context.applying_functor, true);
  const std::size_t first_tycon = context.program.tycons.size();
  Environment result = elaborate_body(context, *functor, seen, output);
  reveal_tycons(context, first_hidden, first_tycon, first_type);
  if (!functor->findings->undetermined.empty() && context.functor == nullptr) {
    context.open_applications.push_back({node.functor.span, functor->findings, seen, result,
                                         first_tycon, context.program.tycons.size()});
  }
  return result;
}

Environment ascribe(Elaboration& context, const Environment& scope,
                    const syntax::AscribedStructure& node, Output& output) {
  const Signature signature = elaborate_signature(context, scope, node.signature);
  const Environment members = elaborate_structure(context, scope, node.structure, output);
  const std::vector<std::string>& path = context.structure_path;
  const Ascription ascription{context.ast[node.signature].span,
                              path.empty() ? "the structure" : backquoted(path.back()),
                              node.opaque ? Hiding::all : Hiding::none};
  return match_signature(context, scope, members, signature, ascription);
}

Environment elaborate_structure(Elaboration& context, const Environment& scope,
                                syntax::StructureId id, Output& output) {
  return match(
      context.ast[id].node,
      [&](const syntax::BasicStructure& node) {
        Environment inner = scope;
        return elaborate_declarations(context, inner, node.declarations, output);
      },
      [&](const syntax::NamedStructure& node) {
        const Structure* structure = find_structure(context, scope, node.name);
        return structure != nullptr ? structure->members : Environment{.incomplete = true};
      },
      [&](const syntax::AscribedStructure& node) { return ascribe(context, scope, node, output); },
      [&](const syntax::AppliedFunctor& node) {
        return apply_functor(context, scope, node, output);
      },
      [&](const syntax::LetStructure& node) {
        Environment inner = scope;
        elaborate_declarations(context, inner, node.declarations, output);
        return elaborate_structure(context, inner, node.body, output);
      });
}

void check_body(Elaboration& context, const Functor& functor) {
  const syntax::FunctorBinding& binding = *functor.binding;
  Environment argument;
  {
    std::vector<std::string> path;
    if (binding.parameter) path.push_back(binding.parameter->text);
    const Override inside(context.structure_path, path);
    argument = instantiate_signature(context, functor.parameter);
  }
  const Override inside(context.structure_path, {binding.name.text});
  // An application may determine what the body leaves open.
  const Override unreported(context.ungeneralised, {});
  Output discarded;
  const Environment result = elaborate_body(context, functor, argument, discarded);
  check_closed(context, result);
  functor.findings->undetermined = undetermined_values(context, result);
}

}  // namespace

Environment declare_structures(Elaboration& context, const Environment& scope,
                               const syntax::StructureDeclaration& declaration, Output& output) {
  settle_overloading(context);
  DistinctNames names(context, "structure", "declaration");
  Environment declared;
  for (const auto& [name, body] : declaration.bindings) {
    names.add(name);
    context.structure_path.push_back(name.text);
    const Environment members = elaborate_structure(context, scope, body, output);
    context.structure_path.pop_back();
    settle_overloading(context);
    declared.structures.bind(name.text, {members, name.span});
  }
  return declared;
}

Environment declare_signatures(Elaboration& context, const Environment& scope,
                               const syntax::SignatureDeclaration& declaration) {
  settle_overloading(context);
  DistinctNames names(context, "signature", "declaration");
  Environment declared;
  for (const auto& [name, signature] : declaration.bindings) {
    names.add(name);
    declared.signatures.bind(name.text, elaborate_signature(context, scope, signature));
  }
  return declared;
}

Environment declare_functors(Elaboration& context, const Environment& scope,
                             const syntax::FunctorDeclaration& declaration) {
  settle_overloading(context);
  DistinctNames names(context, "functor", "declaration");
  Environment declared;
  for (const syntax::FunctorBinding& binding : declaration.bindings) {
    names.add(binding.name);
    const std::size_t earlier_errors = context.diagnostics.error_count();
    Functor functor{&binding, scope,
                    elaborate_signature(context, scope, binding.parameter_signature)};

    // The Basis's functors are known to be right, and every run would pay for checking them.
    if (!context.is_library(binding.name.span)) check_body(context, functor);
    functor.findings->faulty = context.diagnostics.error_count() > earlier_errors;
    declared.functors.bind(binding.name.text, std::move(functor));
  }
  return declared;
}

}  // namespace tenon::elaborate
