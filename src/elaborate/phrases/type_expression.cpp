#include "elaborate/phrases/type_expression.hpp"

#include <fmt/core.h>

#include "elaborate/names.hpp"
#include "elaborate/types/type_variables.hpp"

namespace tenon::elaborate {
namespace {

class TypeElaborator {
 public:
  TypeElaborator(Elaboration& context, const Environment& scope)
      : context_(context), types_(context.types), scope_(scope) {}

  TypeId elaborate(syntax::TypeId id) {
    const syntax::Type& type = context_.ast[id];
    const TypeId result =
        std::visit([&](const auto& node) { return elaborate(node, type.span); }, type.node);
    return context_.is_library(type.span) ? result : types_.written_at(result, type.span);
  }

 private:
  std::vector<TypeId> elaborate_all(const std::vector<syntax::TypeId>& written) {
    std::vector<TypeId> types;
    for (const syntax::TypeId type : written) types.push_back(elaborate(type));
    return types;
  }

  TypeId elaborate(const syntax::VariableType& node, Span span) {
    const TypeId parameter = find_type_variable(context_, node.name.text);
    if (parameter.valid()) return parameter;
    context_.error(span, fmt::format("unbound type variable `{}`", node.name.text));
    return types_.error();
  }

  TypeId elaborate(const syntax::ConstructedType& node, Span span) {
    const std::vector<TypeId> arguments = elaborate_all(node.arguments);
    const TypeStructure* named = find_type(context_, scope_, node.constructor);
    if (named == nullptr || named->function.body == types_.error()) return types_.error();
    const std::size_t arity = named->function.parameters.size();
    if (arity == arguments.size()) return types_.apply(named->function, arguments);
    Diagnostic& error = context_.error(
        span, fmt::format("the type `{}` takes {}, but has {} here", node.constructor.text(),
                          counted(arity, "argument"), arguments.size()));
    label_user_code(context_, error, named->span, "it is declared here");
    return types_.error();
  }

  TypeId elaborate(const syntax::RecordType& node, Span) {
    DistinctNames labels(context_, "label", "record type");
    std::vector<core::FieldType> fields;
    for (const auto& field : node.fields) {
      if (labels.add(field.label)) fields.push_back({field.label.text, elaborate(field.value)});
    }
    return types_.record(std::move(fields));
  }

  TypeId elaborate(const syntax::TupleType& node, Span) {
    return types_.tuple(elaborate_all(node.elements));
  }

  TypeId elaborate(const syntax::ArrowType& node, Span) {
    const TypeId parameter = elaborate(node.parameter);
    return types_.arrow(parameter, elaborate(node.result));
  }

  Elaboration& context_;
  Types& types_;
  const Environment& scope_;
};

}  // namespace

TypeId elaborate_type(Elaboration& context, const Environment& scope, syntax::TypeId type) {
  return TypeElaborator(context, scope).elaborate(type);
}

TypeFunction elaborate_type_function(Elaboration& context, const Environment& scope,
                                     const std::vector<syntax::Name>& parameters,
                                     syntax::TypeId body) {
  TypeVariableScope variables(context);
  variables.bind_parameters(parameters);
  return {variables.parameters(), elaborate_type(context, scope, body)};
}

Value new_exception(Elaboration& context, const syntax::Name& name, TypeId argument) {
  return {.type = argument.valid() ? context.types.arrow(argument, context.exn) : context.exn,
          .status = Status::exception,
          .referent = context.program.exceptions.add({name.text, name.span, argument}),
          .span = name.span};
}

TyconId new_tycon(Elaboration& context, const syntax::Name& name, std::vector<TypeId> parameters,
                  Equality equality) {
  // Core's name is a hint for the C, where a bare `t` would say nothing.
  const bool is_vague = name.text == "t" && !context.structure_path.empty();
  const std::string hint = is_vague ? context.structure_path.back() + ".t" : name.text;
  const std::size_t arity = parameters.size();
  return context.types.add_tycon({hint, name.span, std::move(parameters)},
                                 {qualified(context, name.text), arity, equality});
}

}  // namespace tenon::elaborate
