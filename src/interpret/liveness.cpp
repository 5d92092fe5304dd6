#include "interpret/liveness.hpp"

#include "sil/control_flow.hpp"
#include "sil/lifetime.hpp"

namespace tenon::interpret {

const Liveness::LiveSets& Liveness::live_sets(sil::FunctionId id) {
  LiveSets& sets = live_sets_[id];
  if (!sets.empty()) return sets;
  const sil::Function& function = program_.functions[id];
  const sil::ControlEdges edges(function);
  const std::vector<bool> every_type(program_.types.size(), true);
  sets.resize(function.blocks.size());
  for (auto& [local, mentions] : sil::find_mentions(program_, function, every_type)) {
    const sil::Lifetime lifetime(edges, std::move(mentions));
    for (const sil::BlockId block : lifetime.entered()) sets[block.index].push_back(local);
  }
  return sets;
}

std::vector<bool> Liveness::live_slots(const Instruction& instruction) {
  const Site& site = instruction.site;
  const LiveSets& sets = live_sets(site.function);
  const sil::Block& block = program_.functions[site.function][site.block];
  std::vector<bool> live(instruction.top);
  const auto keep = [&](const std::vector<sil::ValueId>& values) {
    for (const sil::ValueId value : values) {
      const bool is_defined = program_.is_local(value) && slots_[value.index] < instruction.top;
      if (is_defined) live[slots_[value.index]] = true;
    }
  };
  // A callee has its own copies of its arguments.
  const bool waits = instruction.opcode == Opcode::call ||
                     instruction.opcode == Opcode::call_closure ||
                     instruction.opcode == Opcode::force;
  for (std::size_t at = site.position + (waits ? 1 : 0); at < block.statements.size(); ++at) {
    keep(block.statements[at].operands);
  }
  keep(block.exit.operands);
  sil::for_each_successor(block, [&](sil::BlockId next) { keep(sets[next.index]); });
  return live;
}

const std::vector<std::uint32_t>& Liveness::dead_slots(const Instruction& instruction) {
  const Site& site = instruction.site;
  const auto [entry, is_new] = dead_slots_.try_emplace({site.function, site.block, site.position});
  if (is_new && site.function.valid()) {
    const std::vector<bool> live = live_slots(instruction);
    for (std::uint32_t slot = 0; slot < live.size(); ++slot) {
      if (!live[slot]) entry->second.push_back(slot);
    }
  }
  return entry->second;
}

}  // namespace tenon::interpret
