#include "specialise/boundary/export_types.hpp"

#include <algorithm>

#include "support/visit.hpp"

namespace tenon::specialise {
namespace {

bool same_type(const core::Program& source, core::TypeId left, core::TypeId right) {
  const auto same = [&](core::TypeId one, core::TypeId other) {
    return same_type(source, one, other);
  };
  const auto same_field = [&](const core::FieldType& one, const core::FieldType& other) {
    return one.label == other.label && same(one.type, other.type);
  };
  const auto all_pairs = [](const auto& one, const auto& other, auto agree) {
    return std::equal(one.begin(), one.end(), other.begin(), other.end(), agree);
  };
  const Overloaded cases{
      [&](const core::Constructed& one, const core::Constructed& other) {
        return one.tycon == other.tycon && all_pairs(one.arguments, other.arguments, same);
      },
      [&](const core::RecordType& one, const core::RecordType& other) {
        return all_pairs(one.fields, other.fields, same_field);
      },
      [&](const core::Arrow& one, const core::Arrow& other) {
        return same(one.parameter, other.parameter) && same(one.result, other.result);
      },
      [](const auto&, const auto&) { return false; }};
  return std::visit(cases, source.types[source.resolve(left)], source.types[source.resolve(right)]);
}

}  // namespace

ExportTypes::ExportTypes(Specialisation& context, const core::ExportClause& clause)
    : context_(context) {
  for (const core::ExportedType& declared : clause.types) {
    handles_.push_back({declared.type, add_handle(declared)});
    exported_.push_back({declared.c_name, declared.span, handles_.back().crossing.slot.type});
  }
}

/// A datatype of the program's own is its handle, once. Any other type is put in a box.
Crossing ExportTypes::add_handle(const core::ExportedType& declared) {
  sil::Program& target = context_.target;
  const MonoId type = context_.closed_type(declared.type);
  const sil::TypeId layout = context_.layouts.of(type);
  const bool is_built_in =
      layout == target.bool_type || layout == target.unit_type || layout == target.exn_type;
  sil::Datatype* data = target.datatype(layout);
  if (data != nullptr && !is_built_in && !data->flat && !data->pinned) {
    data->pinned = true;
    return {type, {"", layout}};
  }
  const sil::ConstructorId box = add_box(context_, declared.c_name, type);
  return {type, {"", target.constructors[box].type}, box};
}

const ExportTypes::Handle* ExportTypes::find_handle(core::TypeId type) const {
  for (const Handle& handle : handles_) {
    if (same_type(context_.source, handle.type, type)) return &handle;
  }
  return nullptr;
}

core::CrossingId ExportTypes::converted(core::TypeId type) const {
  const auto& crossings = context_.source.exports->crossings;
  const auto found = crossings.find(type);
  return found != crossings.end() ? found->second : core::CrossingId();
}

Crossing ExportTypes::crossing(core::TypeId type, const std::string& name) const {
  const Handle* handle = find_handle(type);
  if (handle == nullptr) return plain_crossing(context_, name, context_.closed_type(type));
  Crossing named = handle->crossing;
  named.slot.name = name;
  return named;
}

}  // namespace tenon::specialise
