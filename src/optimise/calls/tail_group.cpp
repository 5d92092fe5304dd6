#include "optimise/calls/tail_group.hpp"

#include "optimise/rewrite/editing.hpp"
#include "sil/tail_call_graph.hpp"

namespace tenon::optimise {

using namespace sil;

Function function_for_group(const Program& program, const TailGroup& group) {
  const Function& first = program.functions[group.entries.front()];
  const bool pair = group.entries.size() == 2;
  const std::string suffix =
      pair ? "_or_" + program.functions[group.entries.back()].name : "_group";
  return {first.name + suffix, first.qualifier, first.span, first.results};
}

std::map<FunctionId, BlockId> absorb(Program& program, Function& host,
                                     const std::vector<FunctionId>& members) {
  std::map<FunctionId, BlockId> starts;
  for (const FunctionId member : members) {
    starts[member] = append_blocks(host, std::exchange(program.functions[member].blocks, {}));
  }
  for (Block& block : host.blocks) {
    const auto start = starts.find(tail_callee(block));
    if (start != starts.end()) block.exit.transfer = Jump{start->second};
  }
  return starts;
}

}  // namespace tenon::optimise
