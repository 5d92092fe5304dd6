#include "ada/program/jumps.hpp"

#include <set>

#include "../mil/traces.hpp"

namespace tenon::ada {
namespace {

/// Whether each `Goto` names a label of its own body or of one around it, and nothing continues.
bool is_legal(const mil::Body& body, std::set<mil::LabelId> visible) {
  for (const mil::Statement& statement : body) {
    if (const auto* place = statement.as<mil::Label>()) visible.insert(place->label);
  }
  bool legal = true;
  for (const mil::Statement& statement : body) {
    const auto* jump = statement.as<mil::Goto>();
    if (statement.is<mil::Continue>() || (jump && !visible.contains(jump->label))) return false;
    mil::for_each_body(statement,
                       [&](const mil::Body& inner) { legal = legal && is_legal(inner, visible); });
  }
  return legal;
}

TEST_CASE("jumps that suit Ada keep the paths of any graph") {
  for (unsigned seed = 0; seed < 500; ++seed) {
    CAPTURE(seed);
    std::mt19937 random(seed);
    const mil::FlowGraph graph = mil::traces::random_graph(random);
    const mil::Function function = restrict_jumps(mil::traces::structured(graph));
    REQUIRE(is_legal(function.body, {}));
    mil::traces::check_same_traces(graph, function.body, true);
  }
}

TEST_CASE("a loop and a conditional that a jump enters are spelt out") {
  using mil::traces::mark;
  mil::Function function;
  const mil::LabelId inside = function.labels.add("inside");
  const mil::Body then{{mil::Evaluate{mark(1)}}, {mil::Label{inside}}, {mil::Evaluate{mark(2)}}};
  const mil::Body turn{{mil::If{{{mark(3), then}}, {{mil::Break{}}}}}, {mil::Evaluate{mark(4)}}};
  function.body = {{mil::Goto{inside}}, {mil::Loop{mark(5), turn}}, {mil::Evaluate{mark(6)}}};

  const mil::Body rewritten = restrict_jumps(function).body;
  CHECK_FALSE(is_legal(function.body, {}));
  CHECK(is_legal(rewritten, {}));
  for (unsigned seed = 0; seed < 20; ++seed) {
    const mil::traces::Interpreter start(std::mt19937(seed), true);
    CHECK(mil::traces::Interpreter(start).run_function(rewritten) ==
          mil::traces::Interpreter(start).run_function(function.body));
  }
}

}  // namespace
}  // namespace tenon::ada
