#include "specialise/types/layouts.hpp"

#include "support/visit.hpp"

namespace tenon::specialise {
namespace {

/// A larger record keeps a cell of its own, since a pattern that names all of it would copy it.
constexpr std::size_t most_spread_fields = 6;

bool is_spread(const core::Program& source, core::TypeId declared) {
  const auto* record = std::get_if<core::RecordType>(&source.types[source.resolve(declared)]);
  return record != nullptr && record->fields.size() <= most_spread_fields;
}

}  // namespace

sil::TypeId Layouts::of(MonoId type) {
  sil::TypeId& layout = layouts_[type];
  if (!layout.valid()) layout = lay_out(type);
  return layout;
}

sil::TypeId Layouts::lay_out(MonoId type) {
  const Mono& mono = types_[type];
  if (mono.kind == Mono::Kind::any) return target_.any_type;
  if (mono.kind == Mono::Kind::constructed) return lay_out_constructed(type);
  if (mono.kind == Mono::Kind::arrow) {
    const sil::TypeId parameter = of(mono.parts[0]);
    return target_.closure_type({parameter}, {of(mono.parts[1])});
  }
  if (mono.parts.empty()) return target_.unit_type;
  std::vector<sil::Field> fields = record_fields(type);
  const sil::TypeId record = target_.add_datatype(names_.of(type));
  target_.add_constructor(record, names_.of(type), std::move(fields));
  return record;
}

sil::TypeId Layouts::lay_out_constructed(MonoId type) {
  const Mono& mono = types_[type];
  return match(
      source_.tycons[mono.tycon].definition,
      [&](core::Scalar scalar) { return target_.scalar_type(scalar); },
      [&](core::Builtin builtin) {
        if (builtin == core::Builtin::string) return target_.string_type;
        if (builtin == core::Builtin::exn) return target_.exn_type;
        const sil::TypeId part = of(mono.parts[0]);
        return builtin == core::Builtin::ref ? target_.ref_type(part) : target_.array_type(part);
      },
      [&](const core::Datatype& data) {
        if (mono.tycon == source_.builtins.boolean) return target_.bool_type;
        if (mono.tycon == source_.builtins.suspension) {
          const sil::TypeId contents = of(mono.parts[0]);
          return target_.types.add(sil::SuspensionType{names_.of(type), contents});
        }
        return target_.types.add(sil::Datatype{.name = names_.of(type), .flat = data.flat});
      },
      [&](const core::ForeignType& foreign) {
        return target_.types.add(sil::ForeignType{names_.of(type), foreign});
      },
      [](const core::Abstract&) { return sil::TypeId(); });
}

std::vector<sil::Field> Layouts::record_fields(MonoId record) {
  const Mono& mono = types_[record];
  const bool is_tuple = mono.is_tuple();
  std::vector<sil::Field> fields;
  for (std::size_t index = 0; index < mono.parts.size(); ++index) {
    fields.push_back({is_tuple ? "" : mono.labels[index], of(mono.parts[index])});
  }
  return fields;
}

const Variant& Layouts::variant(MonoId type, core::ConstructorId constructor) {
  const auto known = variants_.find({type, constructor});
  if (known != variants_.end()) return known->second;
  const core::Tycon& tycon = source_.tycons[types_[type].tycon];
  Substitution substitution = types_.bind(tycon.parameters, types_[type].parts);
  for (const core::ConstructorId each : std::get<core::Datatype>(tycon.definition).constructors) {
    variants_[{type, each}] = add_variant(type, each, substitution);
  }
  return variants_.at({type, constructor});
}

Variant Layouts::add_variant(MonoId type, core::ConstructorId id, Substitution& substitution) {
  const core::Builtins& builtins = source_.builtins;
  if (id == builtins.false_value) return {target_.false_constructor};
  if (id == builtins.true_value) return {target_.true_constructor};

  const core::Constructor& declared = source_.constructors[id];
  Variant variant;
  std::vector<sil::Field> fields;
  if (declared.argument.valid()) {
    variant.argument = types_.instantiate(declared.argument, substitution);
    variant.spread = is_spread(source_, declared.argument);
    if (variant.spread) {
      fields = record_fields(variant.argument);
    } else {
      fields.push_back({"", of(variant.argument)});
    }
  }
  if (id == builtins.some) fields[0].name = "value";
  if (id == builtins.cons) {
    fields[0].name = "head";
    fields[1].name = "tail";
  }
  const std::string name = id == builtins.cons ? "cons" : declared.name;
  variant.constructor = target_.add_constructor(of(type), name, std::move(fields));
  return variant;
}

std::vector<MonoId> Layouts::field_types(const Variant& variant) const {
  if (!variant.argument.valid()) return {};
  return variant.spread ? types_[variant.argument].parts : std::vector{variant.argument};
}

}  // namespace tenon::specialise
