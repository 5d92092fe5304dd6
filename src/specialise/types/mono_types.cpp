#include "specialise/types/mono_types.hpp"

#include <algorithm>

#include "support/internal_error.hpp"
#include "support/visit.hpp"

namespace tenon::specialise {
namespace {

constexpr std::size_t size_allowance = 2'000'000;
constexpr std::size_t size_per_source_type = 4;
constexpr std::size_t deepest_type = 200'000;

}  // namespace

std::size_t Mono::position_of(const std::string& label) const {
  const auto found = std::lower_bound(labels.begin(), labels.end(), label, core::label_less);
  ensure(found != labels.end() && *found == label, "a record lacks a label that is used");
  return static_cast<std::size_t>(found - labels.begin());
}

bool Mono::is_tuple() const {
  return labels.size() > 1 && labels.back() == std::to_string(labels.size());
}

MonoTypes::MonoTypes(const core::Program& source)
    : source_(source),
      size_(size_allowance + size_per_source_type * source.types.size(),
            "the program needs too many instances of its polymorphic types", "parts"),
      unit_(intern({})) {}

MonoId MonoTypes::intern(Mono type) {
  const auto [entry, is_new] = ids_.try_emplace(std::move(type));
  if (!is_new) return entry->second;
  entry->second = types_.add(entry->first);
  check_limits(entry->second);
  return entry->second;
}

MonoId MonoTypes::tuple(std::vector<MonoId> parts) {
  Mono mono{Mono::Kind::record, std::move(parts)};
  while (mono.labels.size() < mono.parts.size()) {
    mono.labels.push_back(std::to_string(mono.labels.size() + 1));
  }
  return intern(std::move(mono));
}

void MonoTypes::check_limits(MonoId added) {
  const std::vector<MonoId>& parts = types_[added].parts;
  size_.spend(1 + parts.size());
  std::size_t& depth = depths_[added];
  for (const MonoId part : parts) depth = std::max(depth, depths_[part] + 1);
  if (depth <= deepest_type) return;
  throw LimitPassed{"a type that this needs is too deep",
                    "types nest at most " + std::to_string(deepest_type) + " deep"};
}

Substitution MonoTypes::bind(const std::vector<core::TypeId>& parameters,
                             const std::vector<MonoId>& arguments) const {
  Substitution substitution;
  for (std::size_t index = 0; index < parameters.size(); ++index) {
    substitution.known[source_.resolve(parameters[index])] = arguments.at(index);
  }
  return substitution;
}

MonoId MonoTypes::instantiate(core::TypeId type, Substitution& substitution) {
  type = source_.resolve(type);
  const auto known = substitution.known.find(type);
  if (known != substitution.known.end()) return known->second;
  const MonoId result = match(
      source_.types[type],
      [&](const core::Constructed& data) { return instantiate_constructed(data, substitution); },
      [&](const core::RecordType& record) {
        Mono mono;
        for (const core::FieldType& field : record.fields) {
          mono.labels.push_back(field.label);
          mono.parts.push_back(instantiate(field.type, substitution));
        }
        return intern(std::move(mono));
      },
      [&](const core::Arrow& arrow) {
        const MonoId parameter = instantiate(arrow.parameter, substitution);
        return intern({Mono::Kind::arrow, {parameter, instantiate(arrow.result, substitution)}});
      },
      [&](const auto&) {
        if (substitution.outer != nullptr) return instantiate(type, *substitution.outer);
        return substitution.unbound.valid() ? substitution.unbound : unit_;
      });
  substitution.known.emplace(type, result);
  return result;
}

MonoId MonoTypes::instantiate_constructed(const core::Constructed& type,
                                          Substitution& substitution) {
  std::vector<MonoId> arguments;
  for (const core::TypeId argument : type.arguments) {
    arguments.push_back(instantiate(argument, substitution));
  }
  Mono mono{Mono::Kind::constructed, std::move(arguments), type.tycon};
  const core::Tycon& tycon = source_.tycons[type.tycon];
  const auto* abstract = std::get_if<core::Abstract>(&tycon.definition);
  if (abstract == nullptr) return intern(std::move(mono));

  // An abstract type is filed under its representation's id, so it is expanded only once.
  MonoId& revealed = ids_[mono];
  if (!revealed.valid()) {
    ensure(abstract->representation.valid(), "an abstract type has no representation");
    Substitution inside = bind(tycon.parameters, mono.parts);
    revealed = instantiate(abstract->representation, inside);
  }
  return revealed;
}

std::vector<MonoId> MonoTypes::arguments_for(const std::vector<core::TypeId>& parameters,
                                             core::TypeId scheme, MonoId instance) const {
  Matches matches;
  if (!parameters.empty()) match_type(scheme, instance, matches);
  std::vector<MonoId> arguments;
  for (const core::TypeId parameter : parameters) {
    const auto found = matches.find(source_.resolve(parameter));
    arguments.push_back(found == matches.end() ? unit_ : found->second);
  }
  return arguments;
}

void MonoTypes::match_type(core::TypeId scheme, MonoId instance, Matches& matches) const {
  scheme = source_.resolve(scheme);
  if (!matches.emplace(scheme, instance).second) return;
  const std::vector<MonoId>& parts = types_[instance].parts;
  match(
      source_.types[scheme],
      [&](const core::Constructed& data) { match_constructed(data, instance, matches); },
      [&](const core::RecordType& record) {
        for (std::size_t index = 0; index < record.fields.size(); ++index) {
          match_type(record.fields[index].type, parts.at(index), matches);
        }
      },
      [&](const core::Arrow& arrow) {
        match_type(arrow.parameter, parts.at(0), matches);
        match_type(arrow.result, parts.at(1), matches);
      },
      [](const auto&) {});
}

void MonoTypes::match_constructed(const core::Constructed& scheme, MonoId instance,
                                  Matches& matches) const {
  if (scheme.arguments.empty()) return;
  const core::Tycon& tycon = source_.tycons[scheme.tycon];
  const auto* abstract = std::get_if<core::Abstract>(&tycon.definition);
  Matches inside;
  if (abstract != nullptr) match_type(abstract->representation, instance, inside);
  for (std::size_t index = 0; index < scheme.arguments.size(); ++index) {
    if (abstract == nullptr) {
      match_type(scheme.arguments[index], types_[instance].parts.at(index), matches);
      continue;
    }
    // A phantom parameter does not show in the representation.
    const auto found = inside.find(source_.resolve(tycon.parameters[index]));
    if (found != inside.end()) match_type(scheme.arguments[index], found->second, matches);
  }
}

}  // namespace tenon::specialise
