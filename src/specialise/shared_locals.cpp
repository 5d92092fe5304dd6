#include "specialise/shared_locals.hpp"

#include <map>
#include <set>

#include "sil/call_graph.hpp"
#include "sil/control_flow.hpp"
#include "sil/frames.hpp"
#include "support/components.hpp"

namespace tenon::specialise {
namespace {

using namespace sil;

constexpr std::size_t most_shared_directly = 16;

/// Leaves out the locals of loops, since a closure may outlive its turn of the loop.
IdMap<ValueId, FunctionId> find_owners(const Program& program) {
  IdMap<ValueId, FunctionId> owners;
  for (const FunctionId id : live_functions(program)) {
    const Function& function = program.functions[id];
    const std::vector<bool> in_loop = nodes_on_cycles(successor_graph(function));
    for (const BlockId block : function.block_ids()) {
      if (in_loop[block.index]) continue;
      for_each_definition(function[block], [&](ValueId local) { owners[local] = id; });
    }
  }
  return owners;
}

}  // namespace

void share_locals_through_frames(Program& program) {
  const std::vector<FunctionId> functions = live_functions(program);
  const IdMap<ValueId, FunctionId> owners = find_owners(program);
  std::map<FunctionId, std::set<ValueId>> shared;
  for (const FunctionId id : functions) {
    for (const Block& block : program.functions[id].blocks) {
      for_each_operand(block, [&](ValueId operand) {
        const FunctionId owner = owners[operand];
        if (owner.valid() && owner != id) shared[owner].insert(operand);
      });
    }
  }
  Frames frames(program);
  std::map<FunctionId, ValueId> frame_of;
  for (const auto& [owner, locals] : shared) {
    if (locals.size() <= most_shared_directly) continue;
    frame_of[owner] = frames.add(program.functions[owner].name, {locals.begin(), locals.end()});
  }
  for (const FunctionId id : functions) {
    for (Block& block : program.functions[id].blocks) {
      frames.rewrite(block, [&](ValueId local) { return owners[local] != id; });
    }
  }
  for (const auto& [owner, frame] : frame_of) frames.make(frame, program.functions[owner]);
}

}  // namespace tenon::specialise
