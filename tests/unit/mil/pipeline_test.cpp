#include "mil/pipeline.hpp"

#include <doctest/doctest.h>

#include <algorithm>

#include "mil/expressions.hpp"
#include "mil/lower.hpp"

namespace tenon::mil {
namespace {

/// The sample has no primitives.
class NoMacros : public MacroReader {
 public:
  const MacroFacts& facts(const sil::Program&, PrimitiveId) override { return facts_; }
  std::vector<PrimitiveId> split_by_result(sil::Program&, PrimitiveId) override { return {}; }

 private:
  MacroFacts facts_;
};

/// `fun flip flag = if flag then flip false else flag`, and a call.
sil::Program sample() {
  sil::Program program;
  const ValueId flag = program.add_local(program.bool_type, "flag");
  const ValueId other = program.add_local(program.bool_type, "other");
  const FunctionId flip = program.functions.add({.name = "flip", .results = {program.bool_type}});
  const sil::Match test{{{program.true_constructor, BlockId(1)}}, BlockId(2)};
  const sil::Statement again{{other}, sil::Call{flip}, {program.bool_constant(false)}};
  program.functions[flip].blocks = {{{flag}, {}, {test, {flag}}},
                                    {{}, {again}, {sil::Return{}, {other}}},
                                    {{}, {}, {sil::Return{}, {flag}}}};
  const sil::Statement call{
      {program.copy_local(other)}, sil::Call{flip}, {program.bool_constant(true)}};
  program.main = program.functions.add({.name = "main", .blocks = {{{}, {call}, {sil::Return{}}}}});
  return program;
}

/// Runs the list as `--verify` does, and gives the complaint, if any.
std::string complaint_of(std::span<const Pass> list) {
  const auto verifying = [](const PassRun& run) {
    run.work();
    verify_pass(run, run.position);
  };
  try {
    NoMacros macros;
    lower(sample(), macros, verifying, list);
  } catch (const InternalError& error) {
    return error.what();
  }
  return "";
}

void check_blamed(std::string_view after, const Pass& planted, std::string_view fault) {
  std::vector<Pass> list(passes().begin(), passes().end());
  list.insert(std::ranges::find(list, after, &Pass::name) + 1, planted);
  const std::string complaint = complaint_of(list);
  INFO(complaint);
  CHECK(complaint.starts_with("`planted` (stage "));
  CHECK(complaint.find(fault) != std::string::npos);
}

/// `flip` comes before `main`, so it is the first that a planted pass breaks.
void check_blamed(std::string_view after, FunctionStep breaks, std::string_view fault) {
  check_blamed(after, Pass{"planted", {}, breaks}, fault);
}

Statement& recursive_call(FlowGraph& graph) {
  for (Block& block : graph.blocks) {
    for (Statement& statement : block.statements) {
      if (has_call(statement, [](FunctionId) { return true; })) return statement;
    }
  }
  throw InternalError("the sample has no call");
}

TEST_CASE("MIL's own passes leave a correct program") {
  CHECK(complaint_of(passes()) == "");
}

TEST_CASE("verifying names the pass that breaks a flow graph") {
  const auto stray_edge = [](Workspace&, Draft& draft) {
    draft.graph[entry_block].exit = jump_to(BlockId(99));
  };
  check_blamed("flow-graph", stray_edge, "function flip.0: L0: an edge leads to no block");

  const auto lost_definition = [](Workspace&, Draft& draft) {
    Statement& call = recursive_call(draft.graph);
    if (call.is<Assign>()) call.form = Evaluate{call.as<Assign>()->value};
  };
  check_blamed("flow-graph", lost_definition, "may be read before it is set");

  const auto wrong_argument = [](Workspace& work, Draft& draft) {
    for_each_input(recursive_call(draft.graph), [&](Expression& call) {
      call.operands.at(0) = {Zero{}, work.program.source.string_type};
    });
  };
  check_blamed("flow-graph", wrong_argument, "an argument has type string, not bool");

  const auto wrong_value = [](Workspace& work, Draft& draft) {
    auto* assignment = recursive_call(draft.graph).as<Assign>();
    if (assignment != nullptr) assignment->value = {Zero{}, work.program.source.string_type};
  };
  check_blamed("flow-graph", wrong_value, "an assigned value has type string, not bool");

  const auto set_twice = [](Workspace& work, Draft& draft) {
    Block& entry = draft.graph[entry_block];
    for (const VariableId parameter : entry.parameters) {
      entry.statements.push_back(
          draft.graph.assignment(parameter, truth(work.program.source, true), {}));
    }
  };
  check_blamed("flow-graph", set_twice, "is set in two places");
}

TEST_CASE("verifying names the pass that breaks a body") {
  const auto stray_goto = [](Workspace&, Draft& draft) {
    draft.function.body.push_back({Goto{draft.function.labels.add("nowhere")}});
  };
  check_blamed("tidy", stray_goto, "a goto has no label");

  const auto idle_label = [](Workspace&, Draft& draft) {
    draft.function.body.push_back({Label{draft.function.labels.add("idle")}});
  };
  check_blamed("tidy", idle_label, "no goto names a label");

  const auto stray_break = [](Workspace&, Draft& draft) {
    draft.function.body.push_back({Break{}});
  };
  check_blamed("structure", stray_break, "a break is outside any loop or switch");

  const auto no_return = [](Workspace&, Draft& draft) { draft.function.body.clear(); };
  check_blamed("declare", no_return, "it may end without a result");
}

TEST_CASE("verifying names the pass that claims what it has not done") {
  const ProgramStep idle = [](Workspace&) {};
  check_blamed("calls", Pass{"planted", {.gives = {Form::inventoried}}, idle}, "is not listed");
}

}  // namespace
}  // namespace tenon::mil
