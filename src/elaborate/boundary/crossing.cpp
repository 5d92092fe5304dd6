#include "elaborate/boundary/crossing.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "elaborate/phrases/type_expression.hpp"
#include "elaborate/types/type_printer.hpp"
#include "elaborate/types/type_variables.hpp"

namespace tenon::elaborate {
namespace {

const core::Constructed* revealed(Elaboration& context, TypeId type) {
  return context.types.as<core::Constructed>(reveal(context, type));
}

bool is_held_by_value(const Elaboration& context, const core::Constructed* type) {
  if (type == nullptr) return false;
  if (type->tycon == context.program.builtins.boolean) return true;
  const auto& definition = context.program.tycons[type->tycon].definition;
  const auto* scalar = std::get_if<core::Scalar>(&definition);
  return scalar != nullptr ? *scalar != core::Scalar::intinf
                           : std::holds_alternative<core::ForeignType>(definition);
}

}  // namespace

TypeId reveal(Elaboration& context, TypeId type) {
  while (const auto* node = context.types.as<core::Constructed>(type)) {
    const core::Tycon& tycon = context.program.tycons[node->tycon];
    const auto* abstract = std::get_if<core::Abstract>(&tycon.definition);
    if (abstract == nullptr || !context.types.facts(node->tycon).predefined) break;
    type = context.types.apply({tycon.parameters, abstract->representation}, node->arguments);
  }
  return context.types.resolve(type);
}

Crossing crossing_of(Elaboration& context, TypeId type) {
  if (reveal(context, type) == context.types.error()) return Crossing::direct;
  const core::Builtins& builtins = context.program.builtins;
  const core::Constructed* node = revealed(context, type);
  if (node == nullptr) return Crossing::impossible;
  if (is_held_by_value(context, node)) return Crossing::direct;
  if (node->tycon == builtins.string) return Crossing::string;
  if (node->arguments.size() != 1) return Crossing::impossible;
  const core::Constructed* element = revealed(context, node->arguments.front());
  if (node->tycon == builtins.option && element != nullptr && element->tycon == builtins.string) {
    return Crossing::string;
  }
  const bool is_sequence = node->tycon == builtins.vector || node->tycon == builtins.array;
  return is_sequence && is_held_by_value(context, element) ? Crossing::sequence
                                                           : Crossing::impossible;
}

TypeId monomorphic_type(Elaboration& context, const Environment& scope, syntax::TypeId written) {
  Types& types = context.types;
  TypeVariableScope variables(context);
  variables.bind_free(written, generic_level);
  const TypeId type = elaborate_type(context, scope, written);
  const std::vector<TypeId> parameters = variables.parameters();
  if (parameters.empty()) return has_error(context, type) ? types.error() : type;
  const std::vector<TypeId> ints(parameters.size(),
                                 context.builtins.types.find("int")->function.body);
  context.error(types.facts(parameters.front()).origin, "an export cannot be polymorphic")
      .help(fmt::format("export each instance that C needs under its own name, such as {}",
                        quoted_type(context, scope, types.apply({parameters, type}, ints))));
  return types.error();
}

bool has_error(Elaboration& context, TypeId type) {
  return std::ranges::count(context.types.parts(type), context.types.error()) > 0;
}

}  // namespace tenon::elaborate
