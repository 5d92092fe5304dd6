#include "elaborate/types/narrow_types.hpp"

#include "elaborate/phrases/expression.hpp"

namespace tenon::elaborate {
namespace {

/// The tycon of the first operand of an operator with this type.
TyconId operand_of(Types& types, TypeId function) {
  const auto* arrow = types.as<core::Arrow>(function);
  if (arrow == nullptr) return {};
  const auto* pair = types.as<core::RecordType>(arrow->parameter);
  const bool is_binary = pair != nullptr && pair->fields.size() == 2;
  const auto* node =
      types.as<core::Constructed>(is_binary ? pair->fields[0].type : arrow->parameter);
  return node != nullptr ? node->tycon : TyconId{};
}

}  // namespace

void adopt_narrow_type(Elaboration& context, const Environment& members, bool is_int, int width) {
  const TypeStructure* type = members.types.find(is_int ? "int" : "word");
  if (type == nullptr) return;
  const TyconId tycon = context.types.tycon_of(type->function);
  if (!tycon.valid() || context.types.facts(tycon).width != 0) return;
  context.types.facts(tycon).overloading = is_int ? int_class : word_class;
  context.types.facts(tycon).width = width;
  for (const auto* entry : context.builtins.values.entries()) {
    const auto* intrinsic = std::get_if<core::Intrinsic>(&entry->meaning.referent);
    const Value* member = members.values.find(entry->name);
    if (intrinsic == nullptr || member == nullptr) continue;
    context.narrow_operators[{tycon, *intrinsic}] = member->referent;
  }
}

void resolve_narrow_operators(Elaboration& context) {
  if (context.narrow_operators.empty()) return;
  for (core::Expression& expression : context.program.expressions) {
    const auto* overloaded = std::get_if<core::Operator>(&expression.form);
    if (overloaded == nullptr) continue;
    const auto found = context.narrow_operators.find(
        {operand_of(context.types, expression.type), overloaded->intrinsic});
    if (found != context.narrow_operators.end()) expression.form = form_of(found->second);
  }
}

}  // namespace tenon::elaborate
