#include "elaborate/modules/realisation.hpp"

namespace tenon::elaborate {

namespace {

// Beside a node of a type, and a visit that needs no table.
constexpr std::size_t size_of_a_member = 3;
constexpr std::size_t cost_of_a_visit = 10;

}  // namespace

void Realisation::define(TyconId tycon, TypeFunction function) {
  definitions_.insert_or_assign(tycon, std::move(function));
  if (!results_.empty()) results_ = decltype(results_)();
}

TypeId Realisation::operator()(TypeId type) {
  if (empty()) return type;
  const TypeId node = types_.resolve(type);
  auto known = results_.find(node);
  if (known == results_.end()) {
    types_.work().spend(cost_of_a_visit);
    TypeId result = types_.map_children(node, [&](TypeId child) { return (*this)(child); });
    if (const auto* applied = types_.as<core::Constructed>(result)) {
      if (const auto found = definitions_.find(applied->tycon); found != definitions_.end()) {
        result = types_.apply((*this)(found->second), applied->arguments);
      }
    }
    known = results_.emplace(node, result).first;
  }
  if (known->second == node) return type;
  const Span origin = types_.facts(type).origin;
  return origin.file.valid() ? types_.written_at(known->second, origin) : known->second;
}

TypeFunction Realisation::operator()(const TypeFunction& function) {
  return {function.parameters, (*this)(function.body)};
}

NameMap<Value> Realisation::realise_values(const NameMap<Value>& values) {
  NameMap<Value> result;
  for (const auto* entry : values.entries()) {
    types_.size().spend(size_of_a_member);
    Value value = entry->meaning;
    value.type = (*this)(value.type);
    if (auto* exception = std::get_if<core::ExceptionId>(&value.referent)) {
      auto& exceptions = types_.program().exceptions;
      *exception = exceptions.add(exceptions[*exception]);
    }
    result.bind(entry->name, value);
  }
  return result;
}

Environment Realisation::operator()(const Environment& members) {
  types_.size().spend(size_of_a_member * (1 + members.types.entries().size()));
  Environment result{.values = realise_values(members.values), .incomplete = members.incomplete};
  for (const auto* entry : members.types.entries()) {
    const TypeStructure& type = entry->meaning;
    result.types.bind(entry->name,
                      {(*this)(type.function), realise_values(type.constructors), type.span});
  }
  for (const auto* entry : members.structures.entries()) {
    result.structures.bind(entry->name, {(*this)(entry->meaning.members), entry->meaning.span});
  }
  return result;
}

}  // namespace tenon::elaborate
