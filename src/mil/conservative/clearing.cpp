#include "mil/conservative/clearing.hpp"

#include <algorithm>
#include <set>

#include "mil/conservative/walks.hpp"
#include "mil/expressions.hpp"
#include "mil/space/space.hpp"
#include "mil/statements.hpp"
#include "sil/memory/mode.hpp"
#include "support/components.hpp"

namespace tenon::mil {
namespace {

/// What a statement, or a block's exit, does with the variables that may need clearing.
struct Step {
  std::vector<VariableId> read{};
  std::vector<VariableId> set{};
  bool walks = false;
  bool recurses = false;
  /// The C compiler has to save the variables that are live across it.
  bool calls = false;
  /// It allocates a record, so it has to save the variables that it reads, too.
  bool constructs = false;
  /// Set in a `Restart`.
  std::optional<int> restart_age{};
};

bool has(const std::vector<VariableId>& variables, VariableId variable) {
  return std::find(variables.begin(), variables.end(), variable) != variables.end();
}

class Clearer {
 public:
  Clearer(Program& program, const Lowering& context, const sil::Retention& retention,
          FlowGraph& graph)
      : program_(program),
        context_(context),
        retention_(retention),
        graph_(graph),
        successors_(successor_graph(graph)),
        updating_(graph.blocks.size()),
        steps_(graph.blocks.size()) {}

  void run() {
    const bool walks = retention_.walks(graph_.function);
    if (!walks && !has_recursion()) return;
    if (walks) {
      for (Block& block : graph_.blocks) tidy_handing_over(block.statements);
    }
    for (const BlockId block : graph_.block_ids()) survey(block);
    predecessors_ = reversed(successors_);
    for (const VariableId variable : variables_) {
      if (!graph_.variables[variable].is_handed) plan(variable);
    }
    clean_stack_after(ends_of_growth());
    if (walks && !has_recursion()) clean_stack_for_walks();
    in_loop_ = variables_in_loops();
    for (auto clear = clears_.rbegin(); clear != clears_.rend(); ++clear) insert(*clear);
  }

 private:
  /// Before the statement that has this index.
  struct Clear {
    BlockId block;
    std::size_t index;
    VariableId variable;

    friend auto operator<=>(const Clear&, const Clear&) = default;
  };

  /// Whether the value is needed, and whether a stale copy may do harm before it is overwritten.
  struct Future {
    bool live = false;
    bool exposed = false;
  };

  /// Drops the zeroes with which a variable that is handed over starts.
  void tidy_handing_over(Body& statements) {
    Body kept;
    for (Statement& statement : statements) {
      const VariableId set = assigned_variable(statement);
      if (set.valid() && !kept.empty() && assigned_variable(kept.back()) == set &&
          kept.back().as<Assign>()->value.is<Zero>() &&
          !reads_variable(statement.as<Assign>()->value, set) &&
          graph_.variables[set].storage == Storage::memory &&
          !has_call(statement, [](auto) { return true; })) {
        kept.pop_back();
      }
      kept.push_back(std::move(statement));
    }
    statements = std::move(kept);
  }

  /// A call whose result is returned at once needs no frame.
  bool recurses(const Statement& statement) const {
    const auto* exit = statement.as<Return>();
    if (exit != nullptr && exit->value && exit->value->is<Call>()) {
      return std::ranges::any_of(exit->value->operands, [&](const Expression& argument) {
        return growth_of(context_, graph_, argument).recurses > 0;
      });
    }
    return growth_of(context_, graph_, statement).recurses > 0;
  }

  bool has_recursion() const {
    bool found = false;
    for (const Block& block : graph_.blocks) {
      for_each_block_input(block, [&](const Expression& input) {
        found = found || growth_of(context_, graph_, input).recurses > 0;
      });
    }
    return found;
  }

  bool is_stream(VariableId variable) const {
    return retention_.walks(graph_.function) && retention_.retains(graph_.variables[variable].type);
  }

  bool is_built(VariableId variable) const {
    return graph_.variables[variable].hold == sil::Hold::built;
  }

  void note(std::vector<VariableId>& list, VariableId variable) {
    if (graph_.variables[variable].storage == Storage::memory) return;
    if (!is_stream(variable) && !is_built(variable)) return;
    list.push_back(variable);
    variables_.insert(variable);
  }

  Step classify(const Statement& statement) const {
    const bool calls = has_call(statement, [](auto) { return true; });
    const bool allocating = allocates(context_, statement);
    const Restart* restart = restart_in(statement);
    return {.walks = has_call(statement, [&](auto callee) { return retention_.walks(callee); }),
            .recurses = recurses(statement),
            .calls = calls || allocating,
            .constructs = allocating && !calls,
            .restart_age = restart != nullptr ? std::optional(restart->age) : std::nullopt};
  }

  void survey(BlockId id) {
    const Block& block = graph_[id];
    std::vector<Step>& steps = steps_[id.index];
    const auto note_reads = [&](const Expression& input) {
      for_each_read(input, [&](VariableId variable) { note(steps.back().read, variable); });
    };
    for (const Statement& statement : block.statements) {
      steps.push_back(classify(statement));
      note_template_variables(statement);
      for_each_input(statement, note_reads);
      for_each_definition(statement,
                          [&](VariableId variable) { note(steps.back().set, variable); });
      if (lengthens_stream(retention_, statement)) updating_[id.index] = true;
    }
    const auto recurses_in = [&](const Expression& operand) {
      return growth_of(context_, graph_, operand).recurses > 0;
    };
    steps.push_back({.recurses = std::ranges::any_of(block.exit.operands, recurses_in)});
    std::for_each(block.exit.operands.begin(), block.exit.operands.end(), note_reads);
  }

  Future before(const Step& step, VariableId variable, Future after) const {
    if (has(step.set, variable)) after = {};
    if (step.restart_age == 0) after.exposed = false;
    const bool harms = (step.walks && is_stream(variable)) || (step.recurses && is_built(variable));
    return {after.live || has(step.read, variable), after.exposed || harms};
  }

  /// The loops that may update a stream on each round without setting the variable or restarting.
  std::vector<bool> loops_passing_by(VariableId variable) const {
    if (!is_stream(variable)) return std::vector<bool>(successors_.size());
    Graph edges = successors_;
    for (std::size_t block = 0; block < edges.size(); ++block) {
      for (const Step& step : steps_[block]) {
        if (has(step.set, variable) || step.restart_age) edges[block].clear();
      }
    }
    return nodes_on_cycles_through(edges, updating_);
  }

  Future on_exit(std::size_t block, const std::vector<Future>& on_entry) const {
    Future future;
    for (const std::uint32_t next : successors_[block]) {
      future = {future.live || on_entry[next].live, future.exposed || on_entry[next].exposed};
    }
    return future;
  }

  std::vector<Future> futures_on_entry(VariableId variable) const {
    const std::vector<bool> looping = loops_passing_by(variable);
    std::vector<Future> on_entry(steps_.size());
    for (bool changed = true; changed;) {
      changed = false;
      for (std::size_t block = steps_.size(); block-- > 0;) {
        Future future = on_exit(block, on_entry);
        for (auto step = steps_[block].rbegin(); step != steps_[block].rend(); ++step) {
          future = before(*step, variable, future);
        }
        future.exposed = future.exposed || looping[block];
        const Future old = std::exchange(on_entry[block], future);
        changed = changed || old.live != future.live || old.exposed != future.exposed;
      }
    }
    return on_entry;
  }

  /// Whether the variable has a place in the frame, or in a register that callees preserve and
  /// that the target does not clear. Allocation is a rare call, around which values go to the
  /// frame.
  bool is_saved(VariableId variable, const std::vector<Future>& on_entry) const {
    if (context_.layouts()[graph_.variables[variable].type].shape == Shape::flat) return true;
    for (std::size_t block = 0; block < steps_.size(); ++block) {
      Future future = on_exit(block, on_entry);
      for (auto step = steps_[block].rbegin(); step != steps_[block].rend(); ++step) {
        const bool saves =
            context_.target_renews_frames() ? step->constructs || step->recurses : step->calls;
        if (saves && future.live && !has(step->set, variable)) return true;
        if (step->constructs && has(step->read, variable)) return true;
        future = before(*step, variable, future);
      }
    }
    return false;
  }

  void plan(VariableId variable) {
    const std::vector<Future> on_entry = futures_on_entry(variable);
    const std::vector<Clear> deaths = find_deaths(variable, on_entry);
    if (is_built(variable)) {
      std::vector<Clear> losses = deaths;
      std::erase_if(losses, [&](const Clear& death) { return lives_on(death); });
      clean_stack_after(std::move(losses));
    }
    if (!is_stream(variable) && !is_saved(variable, on_entry)) return;
    for (const Clear& death : deaths) {
      const bool is_null = death.index == 0 && is_null_in(death.block, variable);
      if (is_stream(variable) || !is_null) clears_.insert(death);
    }
  }

  /// Whether the variable's last use makes its value a part of another.
  bool lives_on(const Clear& death) const {
    if (death.index == 0) return false;
    const auto* assignment = graph_[death.block].statements[death.index - 1].as<Assign>();
    if (assignment == nullptr || !assignment->target.is<Local>()) return false;
    const Expression& value = assignment->value;
    const auto is_variable = [&](const Expression& part) {
      return variable_of(part) == death.variable;
    };
    return value.is<Address>() ||
           (value.is<Construct>() && std::ranges::any_of(value.operands, is_variable));
  }

  /// The places from which the variable is dead, and may do harm.
  std::vector<Clear> find_deaths(VariableId variable, const std::vector<Future>& on_entry) const {
    std::vector<Clear> deaths;
    for (const BlockId block : graph_.block_ids()) {
      const std::vector<Step>& steps = steps_[block.index];
      Future future = before(steps.back(), variable, on_exit(block.index, on_entry));
      for (std::size_t index = steps.size() - 1; index-- > 0;) {
        const bool holds = has(steps[index].read, variable) || has(steps[index].set, variable);
        if (holds && !future.live && future.exposed) deaths.push_back({block, index + 1, variable});
        future = before(steps[index], variable, future);
      }
      const Future entry = on_entry[block.index];
      if (!entry.live && entry.exposed && arrives_at(block, variable, on_entry)) {
        deaths.push_back({block, 0, variable});
      }
    }
    return deaths;
  }

  /// The places after calls that allocate without bound. Where a variable takes what the call has
  /// built, that does no harm until the variable is dead.
  std::vector<Clear> ends_of_growth() const {
    std::vector<Clear> ends;
    for (const BlockId block : graph_.block_ids()) {
      std::size_t index = 0;
      for (const Statement& statement : graph_[block].statements) {
        ++index;
        const VariableId result = assigned_variable(statement);
        if (result.valid() && is_built(result)) continue;
        if (growth_of(context_, graph_, statement).grows > 0) ends.push_back({block, index, {}});
      }
    }
    return ends;
  }

  /// Marks the first recursive call on each path from these places.
  void clean_stack_after(std::vector<Clear> pending) {
    const auto mark = [&](Expression& input) {
      for_each_node(input, [&](Expression& node) {
        auto* call = std::get_if<Call>(&node.form);
        if (call == nullptr) return;
        const sil::Hazards growth =
            context_.space().growth_of_call(graph_.function, call->function);
        call->needs_clean_stack |= growth.recurses > 0;
      });
    };
    while (!pending.empty()) {
      const Clear from = pending.back();
      pending.pop_back();
      if (from.index == 0 && !searched_.insert(from.block).second) continue;
      Block& block = graph_[from.block];
      std::size_t index = from.index;
      while (index < block.statements.size() && !steps_[from.block.index][index].recurses) ++index;
      if (index < block.statements.size()) {
        if (index > 0 && restart_in(block.statements[index - 1]) != nullptr) continue;
        for_each_input(block.statements[index], mark);
      } else if (steps_[from.block.index].back().recurses) {
        std::ranges::for_each(block.exit.operands, mark);
      } else {
        for (const BlockId next : block.exit.targets) pending.push_back({next, 0, from.variable});
      }
    }
  }

  /// Marks the calls that are handed a stream, and outside loops, all that walk after one is
  /// dropped.
  void clean_stack_for_walks() {
    const std::vector<bool> looping = nodes_on_cycles(successors_);
    bool marks_all = false;
    const auto mark = [&](Expression& node) {
      auto* call = std::get_if<Call>(&node.form);
      if (call == nullptr || !retention_.walks(call->function)) return;
      call->needs_clean_stack |= marks_all || is_handed_stream(program_, call->function);
      hands_over_ |= call->needs_clean_stack;
    };
    for (const BlockId block : graph_.block_ids()) {
      marks_all = !clears_.empty() && !looping[block.index];
      bool is_clean = false;
      for (Statement& statement : graph_[block].statements) {
        if (std::exchange(is_clean, restart_in(statement) != nullptr)) continue;
        for_each_input(statement, [&](Expression& input) { for_each_node(input, mark); });
      }
    }
  }

  /// Whether the only way into the block is a test which has found the variable to be null.
  bool is_null_in(BlockId block, VariableId variable) const {
    const std::vector<std::uint32_t>& sources = predecessors_[block.index];
    if (sources.size() != 1) return false;
    const Exit& exit = graph_.blocks[sources.front()].exit;
    if (exit.kind != ExitKind::branch || !exit.operands.front().is<Equal>()) return false;
    const Expression& test = exit.operands.front();
    return variable_of(test.operands[0]) == variable && test.operands[1].is<Zero>() &&
           exit.targets[test.as<Equal>()->negated ? 1 : 0] == block;
  }

  /// Whether the variable may still hold a value when control enters the block.
  bool arrives_at(BlockId block, VariableId variable, const std::vector<Future>& on_entry) const {
    if (block == entry_block) return has(graph_[block].parameters, variable);
    const std::vector<std::uint32_t>& sources = predecessors_[block.index];
    return std::any_of(sources.begin(), sources.end(), [&](std::uint32_t source) {
      return before(steps_[source].back(), variable, on_exit(source, on_entry)).live;
    });
  }

  /// Those that are set in a loop which may lengthen a stream.
  std::set<VariableId> variables_in_loops() const {
    const std::vector<bool> looping = nodes_on_cycles_through(successors_, updating_);
    std::set<VariableId> found;
    for (std::size_t block = 0; block < steps_.size(); ++block) {
      if (!looping[block]) continue;
      for (const Step& step : steps_[block]) found.insert(step.set.begin(), step.set.end());
    }
    return found;
  }

  /// `ref_clear` may miss a copy in a register, which the next call would save in its frame. A
  /// volatile variable has none, but a template's text may not expect one.
  bool may_be_volatile(VariableId variable) const {
    if (in_templates_.contains(variable)) return false;
    // A loop that walks a stream overwrites its registers soon enough, and has to be fast.
    if (is_stream(variable) && (!hands_over_ || in_loop_.contains(variable))) return false;
    const TypeId type = graph_.variables[variable].type;
    const sil::Type& form = program_.source.types[type];
    const bool is_pointer = context_.layouts()[type].shape == Shape::boxed ||
                            std::holds_alternative<sil::ArrayType>(form) ||
                            std::holds_alternative<sil::RefType>(form);
    return is_pointer && !has(graph_[entry_block].parameters, variable);
  }

  void note_template_variables(const Statement& statement) {
    const auto* macro = statement.as<Macro>();
    if (macro == nullptr || program_.source.primitives[macro->primitive].intrinsic) return;
    for (const Expression& argument : macro->arguments) in_templates_.insert(variable_of(argument));
    for_each_definition(statement, [&](VariableId result) { in_templates_.insert(result); });
  }

  Statement clearing(VariableId variable, Span span) {
    const TypeId type = graph_.variables[variable].type;
    if (may_be_volatile(variable)) {
      graph_.variables[variable].is_volatile = true;
      return graph_.assignment(variable, {Zero{}, type}, span);
    }
    program_.hides_streams |= is_stream(variable);
    const TypeId ref = program_.source.ref_type(type);
    program_.layouts.include(program_.source, {ref});
    return {Macro{program_.source.find_intrinsic(sil::Intrinsic::ref_clear, type),
                  {make(Address{}, ref, graph_.read(variable)), {Zero{}, type}}},
            span};
  }

  void insert(const Clear& clear) {
    Block& block = graph_[clear.block];
    // A macro that may raise has to stay last.
    if (block.exit.kind == ExitKind::macro && clear.index == block.statements.size()) return;
    const Span span = clear.index > 0 ? block.statements[clear.index - 1].span : Span{};
    block.statements.insert(block.statements.begin() + static_cast<std::ptrdiff_t>(clear.index),
                            clearing(clear.variable, span));
  }

  Program& program_;
  const Lowering& context_;
  const sil::Retention& retention_;
  FlowGraph& graph_;
  Graph successors_;
  Graph predecessors_;
  std::vector<bool> updating_;
  /// For each block, one for each statement and then one for the exit.
  std::vector<std::vector<Step>> steps_;
  std::set<VariableId> variables_;
  std::set<VariableId> in_templates_;
  std::set<VariableId> in_loop_;
  std::set<BlockId> searched_;
  bool hands_over_ = false;
  std::set<Clear> clears_;
};

}  // namespace

void clear_dead_variables(Program& program, const Lowering& context,
                          const sil::Retention& retention, FlowGraph& graph) {
  if (!program.source.memory->conservative) return;
  program.hides_streams |= is_handed_stream(program, graph.function);
  Clearer(program, context, retention, graph).run();
}

}  // namespace tenon::mil
