#include "elaborate/phrases/declaration.hpp"

#include "elaborate/modules/module.hpp"
#include "elaborate/names.hpp"
#include "elaborate/phrases/type_declaration.hpp"
#include "elaborate/phrases/type_expression.hpp"
#include "elaborate/phrases/value_declaration.hpp"
#include "elaborate/types/type_variables.hpp"

namespace tenon::elaborate {
namespace {

class DeclarationElaborator {
 public:
  DeclarationElaborator(Elaboration& context, const Environment& scope, Span span, Output& output)
      : context_(context), scope_(scope), span_(span), output_(output) {}

  Environment operator()(const syntax::ValDeclaration& node) {
    return elaborate_values(context_, scope_, node, span_, output_);
  }

  Environment operator()(const syntax::FunDeclaration& node) {
    return elaborate_functions(context_, scope_, node, span_, output_);
  }

  Environment operator()(const syntax::TypeDeclaration& node) {
    return elaborate_abbreviations(context_, scope_, node.bindings);
  }

  Environment operator()(const syntax::DatatypeDeclaration& node) {
    return elaborate_datatypes(context_, scope_, node);
  }

  Environment operator()(const syntax::DatatypeReplication& node) {
    return elaborate_replication(context_, scope_, node);
  }

  /// Outside the body, the datatypes have neither constructors nor equality.
  Environment operator()(const syntax::AbstypeDeclaration& node) {
    const std::size_t first_type = context_.program.types.size();
    const Environment datatypes = elaborate_datatypes(context_, scope_, node.datatypes);
    Environment inner = scope_;
    inner.extend(datatypes);
    const Environment body = elaborate_declarations(context_, inner, node.body, output_);
    Environment declared;
    for (const auto* entry : datatypes.types.entries()) {
      const TypeStructure& type = entry->meaning;
      declared.types.bind(entry->name, {type.function, {}, type.span});
      if (type.constructors.empty()) continue;
      context_.types.facts(context_.types.tycon_of(type.function)).sealed = true;
    }
    // A function of the body that is polymorphic over equality types could have been declared at
    // the hidden types instead, so it still applies to them.
    for (std::size_t index = first_type; index < context_.program.types.size(); ++index) {
      TypeFacts& facts = context_.types.facts(TypeId(index));
      facts.insider = facts.equality;
    }
    declared.extend(body);
    return declared;
  }

  Environment operator()(const syntax::ExceptionDeclaration& node) {
    DistinctNames names(context_, "exception", "declaration");
    Environment declared;
    for (const syntax::ExceptionBinding& binding : node.bindings) {
      const Value value = binding.original ? find_exception(*binding.original) : declare(binding);
      if (check_bindable(context_, binding.name, Status::exception) && names.add(binding.name)) {
        declared.values.bind(binding.name.text, value);
      }
    }
    return declared;
  }

  Environment operator()(const syntax::LocalDeclaration& node) {
    Environment inner = scope_;
    elaborate_declarations(context_, inner, node.hidden, output_);
    return elaborate_declarations(context_, inner, node.body, output_);
  }

  Environment operator()(const syntax::OpenDeclaration& node) {
    Environment declared;
    for (const syntax::LongName& name : node.structures) {
      const Structure* structure = find_structure(context_, scope_, name);
      declared.extend(structure != nullptr ? structure->members : Environment{.incomplete = true});
    }
    return declared;
  }

  Environment operator()(const syntax::StructureDeclaration& node) {
    return declare_structures(context_, scope_, node, output_);
  }

  Environment operator()(const syntax::SignatureDeclaration& node) {
    return declare_signatures(context_, scope_, node);
  }

  Environment operator()(const syntax::FunctorDeclaration& node) {
    return declare_functors(context_, scope_, node);
  }

 private:
  Value declare(const syntax::ExceptionBinding& binding) {
    TypeId argument;
    if (binding.argument.valid()) {
      // Inside a value declaration, every type variable is in scope already.
      TypeVariableScope unscoped(context_);
      unscoped.bind_free(binding.argument, 0);
      for (const TypeId free : unscoped.parameters()) context_.unscoped_variables.push_back(free);
      argument = elaborate_type(context_, scope_, binding.argument);
    }
    const Value value = new_exception(context_, binding.name, argument);
    const core::ExceptionDeclaration form{std::get<core::ExceptionId>(value.referent)};
    output_.push_back(context_.program.declarations.add({form, span_}));
    return value;
  }

  Value find_exception(const syntax::LongName& name) {
    const Value* value = find_value(context_, scope_, name, "exception");
    if (value != nullptr && value->status == Status::exception) return *value;
    if (value != nullptr) {
      Diagnostic& error =
          context_.error(name.span, backquoted(name.text()) + " is not an exception");
      label_user_code(context_, error, value->span, "it is declared here");
    }
    return {.type = context_.types.error(), .status = Status::exception};
  }

  Elaboration& context_;
  const Environment& scope_;
  Span span_;
  Output& output_;
};

}  // namespace

Environment elaborate_declaration(Elaboration& context, const Environment& scope,
                                  syntax::DeclarationId id, Output& output) {
  const syntax::Declaration& declaration = context.ast[id];
  const core::Program& program = context.program;
  const std::size_t made =
      program.declarations.size() + program.expressions.size() + program.patterns.size();
  context.types.size().spend(1 + made - std::exchange(context.counted, made));
  // Not an `Override`: where a limit is passed, the place has to outlast the exception.
  const Span outer = context.place;
  if (context.warns_at(declaration.span)) context.place = declaration.span;
  Environment declared =
      std::visit(DeclarationElaborator(context, scope, declaration.span, output), declaration.node);
  context.place = outer;
  return declared;
}

Environment elaborate_declarations(Elaboration& context, Environment& scope,
                                   const syntax::Declarations& declarations, Output& output) {
  Environment declared;
  for (const syntax::DeclarationId declaration : declarations) {
    const Environment added = elaborate_declaration(context, scope, declaration, output);
    scope.extend(added);
    declared.extend(added);
  }
  return declared;
}

}  // namespace tenon::elaborate
