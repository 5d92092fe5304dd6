#include "sil/live_types.hpp"

#include <algorithm>
#include <set>

#include "sil/control_flow.hpp"

namespace tenon::sil {

std::vector<TypeId> parts_of(const Program& program, TypeId type) {
  const Type& form = program.types[type];
  if (const auto* ref = std::get_if<RefType>(&form)) return {ref->contents};
  if (const auto* array = std::get_if<ArrayType>(&form)) return {array->element};
  if (const auto* suspension = std::get_if<SuspensionType>(&form)) return {suspension->contents};
  std::vector<TypeId> parts;
  if (const auto* closure = std::get_if<ClosureType>(&form)) {
    parts = closure->parameters;
    parts.insert(parts.end(), closure->results.begin(), closure->results.end());
  } else if (const auto* data = std::get_if<Datatype>(&form)) {
    for (const ConstructorId constructor : data->constructors) {
      for (const Field& field : program.constructors[constructor].fields) {
        parts.push_back(field.type);
      }
    }
  }
  return parts;
}

bool contains_itself(const Program& program, TypeId type) {
  std::set<TypeId> seen;
  std::vector<TypeId> pending{type};
  while (!pending.empty() && !seen.contains(type)) {
    const std::vector<TypeId> parts = parts_of(program, pending.back());
    pending.pop_back();
    for (const TypeId part : parts) {
      if (seen.insert(part).second) pending.push_back(part);
    }
  }
  return seen.contains(type);
}

std::vector<TypeId> live_types(const Program& program) {
  std::vector<TypeId> live;
  std::vector<bool> seen(program.types.size());
  const auto note = [&](TypeId type) {
    if (!seen.at(type.index)) live.push_back(type);
    seen[type.index] = true;
  };
  const auto note_value = [&](ValueId value) { note(program.type_of(value)); };
  note(program.exn_type);
  if (program.component) {
    for (const ExportedType& exported : program.component->types) note(exported.type);
  }
  for (const Function& function : program.functions) {
    if (function.removed()) continue;
    for (const TypeId result : function.results) note(result);
    for (const Block& block : function.blocks) {
      for_each_definition(block, note_value);
      for_each_operand(block, note_value);
    }
  }
  for (std::size_t next = 0; next < live.size(); ++next) {
    for (const TypeId part : parts_of(program, live[next])) note(part);
  }
  std::sort(live.begin(), live.end());
  return live;
}

}  // namespace tenon::sil
