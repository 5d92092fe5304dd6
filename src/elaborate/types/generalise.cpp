#include "elaborate/types/generalise.hpp"

#include <algorithm>

#include "elaborate/names.hpp"
#include "support/visit.hpp"

namespace tenon::elaborate {
namespace {

/// True of a constructor other than `ref`, perhaps with type annotations.
bool is_constructor(const Elaboration& context, const Environment& scope, syntax::ExpressionId id) {
  const auto& node = context.ast[id].node;
  if (const auto* typed = std::get_if<syntax::TypedExpression>(&node)) {
    return is_constructor(context, scope, typed->expression);
  }
  const auto* named = std::get_if<syntax::NameExpression>(&node);
  const Value* value = named != nullptr ? peek_value(scope, named->name) : nullptr;
  return value != nullptr && value->status != Status::variable &&
         !std::holds_alternative<core::Intrinsic>(value->referent);
}

}  // namespace

bool is_nonexpansive(const Elaboration& context, const Environment& scope,
                     syntax::ExpressionId expression) {
  const auto holds = [&](syntax::ExpressionId part) {
    return is_nonexpansive(context, scope, part);
  };
  const auto all_hold = [&](const std::vector<syntax::ExpressionId>& parts) {
    return std::all_of(parts.begin(), parts.end(), holds);
  };
  return match(
      context.ast[expression].node, [](const syntax::Literal&) { return true; },
      [](const syntax::NameExpression&) { return true; },
      [](const syntax::SelectorExpression&) { return true; },
      [](const syntax::FnExpression&) { return true; },
      [&](const syntax::TupleExpression& node) { return all_hold(node.elements); },
      [&](const syntax::ListExpression& node) { return all_hold(node.elements); },
      [&](const syntax::RecordExpression& node) {
        return std::all_of(node.fields.begin(), node.fields.end(),
                           [&](const auto& field) { return holds(field.value); });
      },
      [&](const syntax::TypedExpression& node) { return holds(node.expression); },
      [&](const syntax::ApplyExpression& node) {
        return is_constructor(context, scope, node.function) && holds(node.argument);
      },
      [](const auto&) { return false; });
}

bool generalise(Elaboration& context, TypeId type, core::DeclarationId declaration) {
  Types& types = context.types;
  bool polymorphic = false;
  for (const TypeId part : types.parts(type)) {
    TypeFacts& facts = types.facts(part);
    if (facts.level <= context.level) continue;
    facts.level = generic_level;
    polymorphic = true;
    if (facts.flexible.valid()) {
      // Its other fields become parameters when they are known.
      types.facts(facts.flexible).owner = declaration;
      continue;
    }
    if (types.as<core::Unknown>(part) != nullptr) context.program.types[part] = core::Parameter{};
    core::parameters_of(context.program.declarations[declaration]).push_back(part);
  }
  return polymorphic;
}

void keep_monomorphic(Elaboration& context, TypeId type) {
  Types& types = context.types;
  for (const TypeId part : types.parts(type)) {
    if (types.as<core::Unknown>(part) == nullptr) continue;
    types.facts(part).level = std::min(types.facts(part).level, context.level);
  }
}

}  // namespace tenon::elaborate
