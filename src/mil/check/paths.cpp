#include "mil/check/paths.hpp"

#include <fmt/core.h>

#include <map>

#include "support/components.hpp"
#include "support/internal_error.hpp"
#include "support/visit.hpp"

namespace tenon::mil {
namespace {

/// A function as a graph of straight runs of code, with the variables that each reads and sets.
class PathGraph {
 public:
  using Run = std::uint32_t;
  static constexpr Run start = 0;
  static constexpr Run nowhere = UINT32_MAX;

  explicit PathGraph(std::size_t variable_count)
      : successors_(1), reads_(variable_count), sets_(variable_count) {}

  Run add_run() {
    successors_.emplace_back();
    return static_cast<Run>(successors_.size() - 1);
  }
  void link(Run from, Run to) { successors_.at(from).push_back(to); }
  Run run_after(Run from) {
    const Run next = add_run();
    link(from, next);
    return next;
  }

  // All of one run's reads and sets must be noted together, and in order.
  void set(Run run, VariableId variable) { sets_.at(variable.index).push_back(run); }
  void read(Run run, const Expression& value) {
    // To take an address, as `ref_clear` does, is not to read.
    if (value.is<Address>() && value.operands.at(0).is<Local>()) return;
    for (const Expression& operand : value.operands) read(run, operand);
    if (!value.is<Local>()) return;
    const std::uint32_t variable = value.as<Local>()->variable.index;
    const std::vector<Run>& sets = sets_.at(variable);
    if (sets.empty() || sets.back() != run) reads_[variable].push_back(run);
  }

  bool is_reached(Run run) const { return reachable_from(successors_, {start})[run]; }

  /// Searches back from each read. The search must meet a set before it meets the start.
  void check_reads() const {
    const Graph predecessors = reversed(successors_);
    std::vector<std::size_t> closed_for(successors_.size(), SIZE_MAX);
    for (std::size_t variable = 0; variable < reads_.size(); ++variable) {
      for (const Run run : sets_[variable]) closed_for[run] = variable;
      std::vector<Run> pending = reads_[variable];
      while (!pending.empty()) {
        const Run run = pending.back();
        pending.pop_back();
        if (run == start) {
          throw InternalError(fmt::format("variable {} may be read before it is set", variable));
        }
        for (const Run earlier : predecessors[run]) {
          if (std::exchange(closed_for[earlier], variable) != variable) pending.push_back(earlier);
        }
      }
    }
  }

 private:
  Graph successors_;
  /// By variable index: the runs that read it before they set it, and those that set it.
  std::vector<std::vector<Run>> reads_;
  std::vector<std::vector<Run>> sets_;
};

/// Adds statements to a `PathGraph`.
class PathTracer {
 public:
  using Run = PathGraph::Run;

  explicit PathTracer(PathGraph& paths) : paths_(paths) {}

  /// Starts in `run`, and gives the run in which the body ends.
  Run trace(const Body& body, Run run) {
    for (const Statement& statement : body) {
      if (!statement.is<Loop>() && !statement.is<If>()) {
        for_each_input(statement, [&](const Expression& input) { paths_.read(run, input); });
        for_each_definition(statement, [&](VariableId variable) { paths_.set(run, variable); });
      }
      run = match(statement.form, [&](const auto& form) { return step(form, run); });
    }
    return run;
  }

  void check_labels() const {
    for (const auto& [label, place] : labels_) ensure(place.defined, "a goto has no label");
  }

 private:
  struct Place {
    Run run = PathGraph::nowhere;
    bool defined = false;
  };

  Place& place_of(LabelId label) {
    Place& place = labels_[label];
    if (place.run == PathGraph::nowhere) place.run = paths_.add_run();
    return place;
  }

  /// Gives a run that nothing leads to, for whatever follows the jump.
  Run jump(Run from, Run to) {
    paths_.link(from, to);
    return paths_.add_run();
  }

  void assign(const std::optional<Assign>& assignment, Run run) {
    if (assignment) trace({{*assignment}}, run);
  }

  static Run step(const Assign& /*form*/, Run run) { return run; }
  static Run step(const Evaluate& /*form*/, Run run) { return run; }
  Run step(const Return& /*form*/, Run /*run*/) { return paths_.add_run(); }
  Run step(const Raise& /*form*/, Run /*run*/) { return paths_.add_run(); }
  Run step(const Propagate& /*form*/, Run /*run*/) { return paths_.add_run(); }
  Run step(const Goto& exit, Run run) { return jump(run, place_of(exit.label).run); }

  Run step(const Break& /*form*/, Run run) {
    ensure(on_break_ != PathGraph::nowhere, "a break is outside any loop or switch");
    return jump(run, on_break_);
  }

  Run step(const Continue& /*form*/, Run run) {
    ensure(on_continue_ != PathGraph::nowhere, "a continue is outside any loop");
    return jump(run, on_continue_);
  }

  Run step(const Label& label, Run run) {
    Place& place = place_of(label.label);
    ensure(!std::exchange(place.defined, true), "a label stands in two places");
    paths_.link(run, place.run);
    return place.run;
  }

  Run step(const Macro& macro, Run run) {
    if (macro.raises.empty()) return run;
    for (const Continuation& raise : macro.raises) trace(raise.body, paths_.run_after(run));
    return paths_.run_after(run);
  }

  Run step(const If& chain, Run run) {
    const Run end = paths_.add_run();
    for (const IfArm& arm : chain.arms) {
      paths_.read(run, arm.condition);
      paths_.link(trace(arm.body, paths_.run_after(run)), end);
      run = paths_.run_after(run);
    }
    paths_.link(trace(chain.otherwise, run), end);
    return end;
  }

  Run step(const Switch& choice, Run run) {
    ensure(!choice.cases.empty() && choice.cases.back().is_default, "a switch has no default");
    const Run outer = std::exchange(on_break_, paths_.add_run());
    for (const SwitchCase& arm : choice.cases) {
      paths_.link(trace(arm.body, paths_.run_after(run)), on_break_);
    }
    return std::exchange(on_break_, outer);
  }

  Run step(const Loop& loop, Run run) {
    const Run outer_break = std::exchange(on_break_, paths_.add_run());
    const Run outer_continue = std::exchange(on_continue_, paths_.add_run());
    assign(loop.start, run);
    const Run head = paths_.run_after(run);
    if (loop.condition) {
      paths_.read(head, *loop.condition);
      paths_.link(head, on_break_);
    }
    paths_.link(trace(loop.body, paths_.run_after(head)), on_continue_);
    assign(loop.step, on_continue_);
    paths_.link(std::exchange(on_continue_, outer_continue), head);
    return std::exchange(on_break_, outer_break);
  }

  PathGraph& paths_;
  std::map<LabelId, Place> labels_;
  Run on_break_ = PathGraph::nowhere;
  Run on_continue_ = PathGraph::nowhere;
};

}  // namespace

void check_paths(const FlowGraph& graph) {
  PathGraph paths(graph.variables.size());
  std::vector<PathGraph::Run> runs(graph.blocks.size());
  for (PathGraph::Run& run : runs) run = paths.add_run();
  paths.link(PathGraph::start, runs.at(entry_block.index));
  PathTracer tracer(paths);
  for (const BlockId id : graph.block_ids()) {
    const Block& block = graph[id];
    for (const VariableId parameter : block.parameters) paths.set(runs[id.index], parameter);
    const PathGraph::Run end = tracer.trace(block.statements, runs[id.index]);
    for (const Expression& operand : block.exit.operands) paths.read(end, operand);
    for (const BlockId target : block.exit.targets) paths.link(end, runs[target.index]);
  }
  paths.check_reads();
}

void check_paths(const Function& function, const std::vector<VariableId>& parameters,
                 std::size_t variable_count) {
  PathGraph paths(variable_count);
  for (const VariableId parameter : parameters) paths.set(PathGraph::start, parameter);
  PathTracer tracer(paths);
  const PathGraph::Run end = tracer.trace(function.body, PathGraph::start);
  tracer.check_labels();
  ensure(!function.result.valid() || !paths.is_reached(end), "it may end without a result");
  paths.check_reads();
}

}  // namespace tenon::mil
