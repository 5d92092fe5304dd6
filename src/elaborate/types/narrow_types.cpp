#include "elaborate/types/narrow_types.hpp"

#include <charconv>

#include "elaborate/phrases/expression.hpp"

namespace tenon::elaborate {
namespace {

/// The digits after `prefix`, or 0 if `name` is not of that form.
int width_in(std::string_view name, std::string_view prefix) {
  if (!name.starts_with(prefix)) return 0;
  int width = 0;
  const char* end = name.data() + name.size();
  return std::from_chars(name.data() + prefix.size(), end, width).ptr == end ? width : 0;
}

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

void adopt_narrow_type(Elaboration& context, const std::string& name, const Environment& members) {
  const bool is_int = name.starts_with("Int");
  const int width = width_in(name, is_int ? "Int" : "Word");
  const TypeStructure* type = members.types.find(is_int ? "int" : "word");
  if (width == 0 || type == nullptr) return;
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
