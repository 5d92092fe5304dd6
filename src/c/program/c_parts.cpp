#include "c/program/c_parts.hpp"

#include <algorithm>

namespace tenon::c {
namespace {

bool may_fault(const sil::Program& source, const Prepared& prepared, const SupportCode& support) {
  const sil::Primitive& primitive = prepared.primitive;
  if (prepared.is_foreign && (!primitive.pure || !primitive.raises.empty())) return true;
  const auto is_allocated = [&](const sil::Slot& slot) {
    return !primitive.intrinsic && (is_string(slot) || is_finalised(source, slot.type));
  };
  const auto is_given = [](const sil::Slot& slot) {
    return slot.callback.valid() || slot.keeping.outlasts_call();
  };
  return std::any_of(primitive.results.begin(), primitive.results.end(), is_allocated) ||
         std::any_of(primitive.parameters.begin(), primitive.parameters.end(), is_given) ||
         support.select(prepared.words).names.contains("tn_fault");
}

void find_guards(const mil::Program& program, const SupportCode& support, CParts& inventory) {
  std::set<mil::PrimitiveId> faulting;
  for (const auto& [id, prepared] : inventory.primitives) {
    if (may_fault(program.source, prepared, support)) faulting.insert(id);
  }
  const auto faults = [&](mil::PrimitiveId id) { return faulting.contains(id); };
  const auto needs_guard = [&](mil::FunctionId id) { return inventory.needs_guard[id]; };
  // A callee that is not yet known is on a cycle with the caller, which then is recursive.
  for (const mil::Function& function : program.functions) {
    const Mentions& mentions = inventory.functions[function.id];
    inventory.needs_guard[function.id] =
        function.allocates || function.recursive ||
        std::any_of(mentions.primitives.begin(), mentions.primitives.end(), faults) ||
        std::any_of(mentions.callees.begin(), mentions.callees.end(), needs_guard);
  }
  for (const mil::FunctionId root : program.source.roots()) {
    inventory.is_guarded[root] = needs_guard(root);
  }
}

}  // namespace

CParts take_inventory(const mil::Program& program, Macros& macros, const Sources& sources,
                      const SupportCode& support, const Options& options) {
  CParts inventory{backend::take_inventory(program)};
  for (const mil::PrimitiveId id : inventory.used_primitives) {
    const Macros::Reading& macro = macros.reading(program.source, id);
    inventory.primitives.emplace(
        id, prepare(program.source.primitives[id], macro, sources, support, options));
  }
  if (program.source.component) find_guards(program, support, inventory);
  return inventory;
}

}  // namespace tenon::c
