#include "specialise/boundary/header_exports.hpp"

#include <algorithm>
#include <limits>

#include "specialise/boundary/handles.hpp"
#include "specialise/boundary/inward_call.hpp"
#include "specialise/boundary/write.hpp"

namespace tenon::specialise {
namespace {

bool gives_to_owner(const core::Program& source, const core::HeaderFunction& function) {
  const auto is_owned = [](const core::Member& slot) {
    return slot.place.lifetime && slot.place.lifetime->kind == core::Lifetime::Kind::owned;
  };
  const auto has_owned = [&](const core::FailureArm& arm) {
    return arm.payload && is_owned(*arm.payload);
  };
  return std::ranges::any_of(source.signatures[function.signature].results.slots, is_owned) ||
         std::ranges::any_of(function.outcomes.arms, has_owned);
}

bool needs_owners(const core::Program& source, const core::ExportClause& clause) {
  for (const core::CrossingId id : source.crossings.ids()) {
    if (is_given_back(source, id)) return true;
  }
  return std::ranges::any_of(clause.functions,
                             [&](const auto& each) { return gives_to_owner(source, each); });
}

std::string name_in_clause(const Specialisation& context, core::ExpressionId value) {
  const Span span = context.source.expressions[value].span;
  return context.sources[span.file].text.substr(span.begin, span.end - span.begin);
}

/// The variable is set after the last of the program's declarations.
void add_setter(Specialisation& context, core::TemplateId origin,
                const core::ExportedVariable& variable) {
  const sil::Function heading{.name = "set_" + variable.member.name, .span = variable.span};
  Body body{context, context.top_level, sil::Builder(context.target, heading, {})};
  Marshalling marshalling{origin};
  write_to_c(body, marshalling, variable.member, as_value(body, resolve(body, variable.value)));
  body.code.exit(sil::Return{});
  context.initialisers.emplace(std::numeric_limits<std::size_t>::max(), body.code.id());
}

}  // namespace

void translate_header_exports(Specialisation& context, const core::ExportClause& clause,
                              sil::Component& component) {
  component.origin = clause.origin;
  component.releasers = clause.releasers;
  component.has_owners = context.has_owners = needs_owners(context.source, clause);
  for (const core::HeaderFunction& function : clause.functions) {
    const auto callee = [&](Body& body) { return resolve(body, function.value); };
    component.entries.push_back(add_inward_call(
        context, context.source.signatures[function.signature], function.outcomes, callee));
    component.entries.back().description = name_in_clause(context, function.value);
  }
  for (const core::ExportedVariable& variable : clause.variables) {
    const core::Member& member = variable.member;
    component.variables.push_back(
        {{member.name, member.place.span}, variable.type, variable.initialiser});
    if (!variable.initialiser) add_setter(context, clause.origin, variable);
  }
}

}  // namespace tenon::specialise
