#include <doctest/doctest.h>

#include "mil/expressions.hpp"
#include "mil/graph/liveness.hpp"
#include "mil/passes.hpp"

namespace tenon::mil {
namespace {

/// The assignments that give each variable, at once, the value of the one that `sources` names.
Body moves_for(const std::vector<std::size_t>& sources) {
  FlowGraph graph;
  graph.add_block();
  const BlockId target = graph.add_block();
  for (std::size_t count = 0; count < sources.size(); ++count) {
    graph[target].parameters.push_back(graph.variables.add({TypeId(0)}));
  }
  graph[entry_block].exit = jump_to(target);
  for (const std::size_t source : sources) {
    graph[entry_block].exit.operands.push_back(graph.read(VariableId(source)));
  }
  sequence_moves(graph);
  return graph[entry_block].statements;
}

TEST_CASE("every parallel move of four variables keeps their values") {
  for (std::size_t code = 0; code < 256; ++code) {
    const std::vector<std::size_t> sources{code & 3, code >> 2 & 3, code >> 4 & 3, code >> 6};
    std::vector<std::size_t> values{0, 1, 2, 3, 9, 9, 9, 9};
    for (const Statement& move : moves_for(sources)) {
      values[assigned_variable(move).index] = values[variable_of(move.as<Assign>()->value).index];
    }
    values.resize(4);
    CHECK(values == sources);
  }
}

TEST_CASE("only a cycle of moves takes a spare variable") {
  CHECK(moves_for({0, 1, 2}).empty());
  CHECK(moves_for({0, 0, 1}).size() == 2);
  CHECK(moves_for({1, 2, 0}).size() == 4);
}

TEST_CASE("a lifetime fits into the gap in another") {
  Lifetime outer;
  outer.add(0, 4);
  outer.add(8, 12);
  Lifetime inner;
  inner.add(4, 8);
  CHECK_FALSE(outer.overlaps(inner));
  Lifetime late;
  late.add(7, 8);
  CHECK_FALSE(late.overlaps(outer));
  outer.absorb(inner);
  CHECK(late.overlaps(outer));
}

}  // namespace
}  // namespace tenon::mil
