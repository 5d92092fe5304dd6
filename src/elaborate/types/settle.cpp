#include "elaborate/types/settle.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_set>

#include "elaborate/phrases/literal.hpp"
#include "elaborate/phrases/match_warnings.hpp"
#include "elaborate/types/type_printer.hpp"

namespace tenon::elaborate {
namespace {

/// A field that nothing mentions may have any type, and a different one at each instance.
TypeId unmentioned_field(Elaboration& context, const FlexibleRecord& record) {
  Types& types = context.types;
  const TypeFacts& facts = types.facts(record.type);
  const bool is_generic = facts.level == generic_level;
  const TypeId type = is_generic ? types.parameter("", generic_level) : types.unknown(facts.level);
  types.facts(type).equality = facts.equality;
  types.facts(type).horizon = facts.horizon;
  if (is_generic) core::parameters_of(context.program.declarations[record.owner]).push_back(type);
  return type;
}

void complete_record(Elaboration& context, const FlexibleRecord& record, TypeId shape) {
  Types& types = context.types;
  std::vector<core::FieldType> fields = types.as<core::RecordType>(shape)->fields;
  for (const core::FieldType& known : record.fields) {
    if (field_type(fields, known.label).valid()) continue;
    context.error(record.span, fmt::format("this record has no field `{}`", known.label))
        .note(
            fmt::format("another use gives it the labels of {}", quoted_type(context, {}, shape)));
  }
  for (core::FieldType& field : fields) {
    field.type = field_type(record.fields, field.label);
    if (!field.type.valid()) field.type = unmentioned_field(context, record);
  }
  context.program.types[record.type] = core::Link{types.record(std::move(fields))};
}

void settle_records(Elaboration& context, bool sound) {
  Types& types = context.types;
  std::unordered_set<FlexibleId> reported;
  for (const FlexibleId id : types.take_flexibles()) {
    const FlexibleRecord& record = types.facts(id);
    if (!std::holds_alternative<core::Unknown>(context.program.types[record.type])) continue;
    const FlexibleId family = types.family_of(id);
    if (const TypeId shape = types.facts(family).shape; shape.valid()) {
      complete_record(context, record, shape);
      continue;
    }
    // After another error, the use that would have told the fields may be what was lost.
    if (sound && reported.insert(family).second) {
      context.error(record.span, "cannot tell which fields this record has")
          .captioned("its type is only known to be " + quoted_type(context, {}, record.type))
          .help("add a type annotation that names all the fields");
    }
    context.program.types[record.type] = core::Link{types.error()};
  }
}

bool mentions(Types& types, const Environment& members, TypeId variable) {
  types.size().spend();
  for (const auto* value : members.values.entries()) {
    const std::vector<TypeId> parts = types.parts(value->meaning.type);
    if (std::find(parts.begin(), parts.end(), variable) != parts.end()) return true;
  }
  const auto structures = members.structures.entries();
  return std::any_of(structures.begin(), structures.end(), [&](const auto* structure) {
    return mentions(types, structure->meaning.members, variable);
  });
}

}  // namespace

void settle_overloading(Elaboration& context) {
  Types& types = context.types;
  core::Program& program = context.program;
  for (const TypeId overloaded : types.take_overloaded()) {
    const TypeId type = types.resolve(overloaded);
    if (types.as<core::Unknown>(type) == nullptr || type == types.error()) continue;
    const TyconId tycon = default_of(program, types.facts(type).overloading);
    program.types[type] = core::Link{types.constructed(tycon)};
  }
  for (const PendingLiteral& literal : std::exchange(context.literals, {})) {
    check_range(context, literal);
  }
}

void settle_all(Elaboration& context, bool sound) {
  const std::size_t earlier_errors = context.diagnostics.error_count();
  settle_overloading(context);
  settle_records(context, sound);
  const std::vector<PendingMatch> matches = std::exchange(context.matches, {});
  if (!sound || context.diagnostics.error_count() > earlier_errors) return;
  for (const PendingMatch& match : matches) warn_about_match(context, match);
}

void check_closed(Elaboration& context, const Environment& declared) {
  Types& types = context.types;
  for (const TypeId variable : std::exchange(context.unscoped_variables, {})) {
    if (mentions(types, declared, variable)) {
      context
          .error(types.facts(variable).origin,
                 "unbound type variable " + quoted_type(context, {}, variable))
          .note("only an exception inside a `val` or `fun` may carry a type variable");
      context.program.types[variable] = core::Link{types.error()};
    } else {
      context.program.types[variable] = core::Unknown{};
    }
  }
}

void warn_of_undetermined_types(Elaboration& context, const Environment& scope) {
  for (const core::VariableId id : context.ungeneralised) {
    const core::Variable& variable = context.program.variables[id];
    if (!context.types.has_unknown(variable.type)) continue;
    context.diagnostics
        .warning(variable.span, fmt::format("nothing determines the type of `{}`", variable.name))
        .captioned("it has the type " + quoted_type(context, scope, variable.type))
        .note("it is not polymorphic, because its right side is not a value")
        .help("add a type annotation");
  }
}

}  // namespace tenon::elaborate
