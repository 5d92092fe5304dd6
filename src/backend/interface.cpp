#include "backend/interface.hpp"

#include "backend/boundary.hpp"

namespace tenon::backend {

std::vector<sil::Slot> public_slots(const sil::Program& program) {
  std::vector<sil::Slot> slots;
  if (!program.component) return slots;
  const auto add = [&](const std::vector<sil::Slot>& more) {
    slots.insert(slots.end(), more.begin(), more.end());
  };
  for (const sil::Export& exported : program.component->exports) {
    add(exported.results);
    for (const auto& [slot, host_call] : exported.parameters) {
      slots.push_back(slot);
      if (!host_call.valid()) continue;
      add(program.primitives[host_call].parameters);
      add(program.primitives[host_call].results);
    }
  }
  for (sil::Slot& slot : slots) {
    if (is_sequence(slot)) slot.type = element_of(program, slot.type);
  }
  return slots;
}

std::set<core::TemplateId> public_templates(const sil::Program& program) {
  std::set<core::TemplateId> templates;
  if (program.component) {
    const std::vector<core::TemplateId>& needed = program.component->public_types.needed;
    templates.insert(needed.begin(), needed.end());
  }
  for (const sil::Slot& slot : public_slots(program)) {
    const auto* foreign = std::get_if<sil::ForeignType>(&program.types[slot.type]);
    if (foreign != nullptr && foreign->definition.origin.valid()) {
      templates.insert(foreign->definition.origin);
    }
  }
  return templates;
}

}  // namespace tenon::backend
