#include "mil/streams.hpp"

#include <algorithm>
#include <set>

#include "mil/expressions.hpp"
#include "support/components.hpp"

namespace tenon::mil {
namespace {

bool reads_state(const Context& context, const Expression& value) {
  const auto* call = value.as<Primitive>();
  if (call == nullptr) return false;
  return context.source().primitives[call->primitive].intrinsic == sil::Intrinsic::ref_get &&
         sil::is_suspension_state(context.source(), value.type);
}

/// The reads of the variable that the block's last statement sets, by the tests that follow and
/// by the reads of fields at the start of their arms. Nothing can be written before those.
std::vector<Expression*> immediate_reads(FlowGraph& graph, BlockId start,
                                         const std::vector<int>& predecessors) {
  const VariableId state = assigned_variable(graph[start].statements.back());
  std::vector<Expression*> reads;
  const auto note = [&](Expression& node) {
    if (variable_of(node) == state) reads.push_back(&node);
  };
  const auto note_fields = [&](Block& block) {
    for (Statement& statement : block.statements) {
      auto* assignment = statement.as<Assign>();
      if (assignment == nullptr || !assignment->value.is<Field>()) return false;
      if (!assigned_variable(statement).valid()) return false;
      for_each_node(assignment->value, note);
    }
    return true;
  };
  std::vector<BlockId> pending{start};
  while (!pending.empty()) {
    Exit& exit = graph[pending.back()].exit;
    pending.pop_back();
    for (Expression& operand : exit.operands) for_each_node(operand, note);
    for (const BlockId target : exit.targets) {
      if (predecessors[target.index] == 1 && note_fields(graph[target])) pending.push_back(target);
    }
  }
  return reads;
}

/// Whether the statement calls a function that `matters`.
template <class Predicate>
bool has_call(const Statement& statement, Predicate matters) {
  bool found = false;
  for_each_input(statement, [&](const Expression& input) {
    for_each_node(input, [&](const Expression& node) {
      found = found || (node.is<Call>() && matters(node.as<Call>()->function));
    });
  });
  return found;
}

/// What a statement, or a block's exit, does with the variables that may lead to a stream.
struct Step {
  std::vector<VariableId> read{};
  std::vector<VariableId> set{};
  bool walks = false;
};

bool has(const std::vector<VariableId>& variables, VariableId variable) {
  return std::find(variables.begin(), variables.end(), variable) != variables.end();
}

class StreamClearer {
 public:
  StreamClearer(Program& program, const sil::Retention& retention, FlowGraph& graph)
      : program_(program),
        retention_(retention),
        graph_(graph),
        successors_(graph.blocks.size()),
        updating_(graph.blocks.size()),
        steps_(graph.blocks.size()) {}

  void run() {
    for (Block& block : graph_.blocks) tidy_handing_over(block.statements);
    for (const BlockId block : graph_.block_ids()) survey(block);
    predecessors_ = reversed(successors_);
    for (const VariableId variable : variables_) {
      if (!given_.contains(variable)) plan(variable);
    }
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

  /// Whether the value is needed, and whether a stream may be walked before it is overwritten.
  struct Future {
    bool live = false;
    bool exposed = false;
  };

  /// Finds the parameters that are addresses in a caller's frame, and drops the zeroes with which
  /// a variable that is handed over starts.
  void tidy_handing_over(Body& statements) {
    Body kept;
    for (Statement& statement : statements) {
      const auto* macro = statement.as<Macro>();
      if (macro != nullptr &&
          program_.source.primitives[macro->primitive].intrinsic == sil::Intrinsic::ref_clear) {
        given_.insert(variable_of(macro->arguments.front()));
      }
      const VariableId set = assigned_variable(statement);
      if (set.valid() && !kept.empty() && assigned_variable(kept.back()) == set &&
          kept.back().as<Assign>()->value.is<Zero>() && statement.as<Assign>()->value.is<Local>()) {
        kept.pop_back();
      }
      kept.push_back(std::move(statement));
    }
    statements = std::move(kept);
  }

  void note(std::vector<VariableId>& list, VariableId variable) {
    const FlowVariable& details = graph_.variables[variable];
    if (!retention_.retains(details.type) || details.storage == Storage::memory) return;
    list.push_back(variable);
    variables_.insert(variable);
  }

  void survey(BlockId id) {
    const Block& block = graph_[id];
    std::vector<Step>& steps = steps_[id.index];
    const auto note_reads = [&](const Expression& input) {
      for_each_read(input, [&](VariableId variable) { note(steps.back().read, variable); });
    };
    for (const Statement& statement : block.statements) {
      steps.push_back(
          {.walks = has_call(statement, [&](auto callee) { return retention_.walks(callee); })});
      for_each_input(statement, note_reads);
      for_each_definition(statement,
                          [&](VariableId variable) { note(steps.back().set, variable); });
      const bool updates =
          has_call(statement, [&](auto callee) { return retention_.updates(callee); });
      if (updates || overwrites_state(statement)) updating_[id.index] = true;
    }
    steps.emplace_back();
    std::for_each(block.exit.operands.begin(), block.exit.operands.end(), note_reads);
    for (const BlockId target : block.exit.targets) successors_[id.index].push_back(target.index);
  }

  bool overwrites_state(const Statement& statement) const {
    const auto* macro = statement.as<Macro>();
    if (macro == nullptr || macro->arguments.empty() || !macro->results.empty()) return false;
    return sil::is_suspension_state(program_.source, macro->arguments.back().type);
  }

  static Future before(const Step& step, VariableId variable, Future after) {
    if (has(step.set, variable)) after = {};
    return {after.live || has(step.read, variable), after.exposed || step.walks};
  }

  /// The loops that may update a stream on each round without setting the variable.
  std::vector<bool> loops_passing_by(VariableId variable) const {
    Graph edges = successors_;
    for (std::size_t block = 0; block < edges.size(); ++block) {
      for (const Step& step : steps_[block]) {
        if (has(step.set, variable)) edges[block].clear();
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

  void plan(VariableId variable) {
    const std::vector<Future> on_entry = futures_on_entry(variable);
    for (const BlockId block : graph_.block_ids()) {
      const std::vector<Step>& steps = steps_[block.index];
      Future future = before(steps.back(), variable, on_exit(block.index, on_entry));
      for (std::size_t index = steps.size() - 1; index-- > 0;) {
        const bool holds = has(steps[index].read, variable) || has(steps[index].set, variable);
        if (holds && !future.live && future.exposed) clears_.insert({block, index + 1, variable});
        future = before(steps[index], variable, future);
      }
      const Future entry = on_entry[block.index];
      if (!entry.live && entry.exposed && arrives_at(block, variable, on_entry)) {
        clears_.insert({block, 0, variable});
      }
    }
  }

  /// Whether the variable may still hold a value when control enters the block.
  bool arrives_at(BlockId block, VariableId variable, const std::vector<Future>& on_entry) const {
    if (block == entry_block) return has(graph_[block].parameters, variable);
    const std::vector<std::uint32_t>& sources = predecessors_[block.index];
    return std::any_of(sources.begin(), sources.end(), [&](std::uint32_t source) {
      return before(steps_[source].back(), variable, on_exit(source, on_entry)).live;
    });
  }

  void insert(const Clear& clear) {
    Block& block = graph_[clear.block];
    // A macro that may raise has to stay last. Its operands are not streams.
    if (block.exit.kind == ExitKind::macro && clear.index == block.statements.size()) return;
    const TypeId type = graph_.variables[clear.variable].type;
    const TypeId ref = program_.source.ref_type(type);
    program_.layouts.include(program_.source, {ref});
    const Macro macro{program_.source.find_intrinsic(sil::Intrinsic::ref_clear, type),
                      {make(Address{}, ref, graph_.read(clear.variable)), {Zero{}, type}}};
    const Span span = clear.index > 0 ? block.statements[clear.index - 1].span : Span{};
    block.statements.insert(block.statements.begin() + static_cast<std::ptrdiff_t>(clear.index),
                            {macro, span});
  }

  Program& program_;
  const sil::Retention& retention_;
  FlowGraph& graph_;
  Graph successors_;
  Graph predecessors_;
  std::vector<bool> updating_;
  /// For each block, one for each statement and then one for the exit.
  std::vector<std::vector<Step>> steps_;
  std::set<VariableId> variables_;
  std::set<VariableId> given_;
  std::set<Clear> clears_;
};

}  // namespace

void read_states_in_place(const Context& context, FlowGraph& graph) {
  std::vector<int> predecessors;
  std::vector<int> all_reads;
  for (const BlockId id : graph.block_ids()) {
    Body& statements = graph[id].statements;
    const auto* last = statements.empty() ? nullptr : statements.back().as<Assign>();
    if (last == nullptr || !last->target.is<Local>() || !reads_state(context, last->value))
      continue;
    if (predecessors.empty()) {
      predecessors = count_predecessors(graph);
      all_reads = count_reads(graph);
    }
    const std::vector<Expression*> reads = immediate_reads(graph, id, predecessors);
    if (std::ssize(reads) != all_reads[variable_of(last->target).index]) continue;
    for (Expression* read : reads) *read = last->value;
    statements.pop_back();
  }
}

void isolate_walks(const sil::Retention& retention, FlowGraph& graph) {
  const auto keep = [&](VariableId variable) {
    FlowVariable& details = graph.variables[variable];
    if (details.storage == Storage::value) details.storage = Storage::variable;
  };
  std::set<VariableId> from_streams;
  for (const Block& block : graph.blocks) {
    for (const Statement& statement : block.statements) {
      const bool walks = has_call(statement, [&](auto callee) { return retention.walks(callee); });
      if (walks) for_each_definition(statement, keep);
      const auto* assignment = statement.as<Assign>();
      if (assignment != nullptr && assignment->value.is<Address>()) continue;
      for_each_input(statement, [&](const Expression& input) {
        for_each_read(input, [&](VariableId read) {
          const bool derived = from_streams.contains(read);
          if (walks && derived) keep(read);
          if (!derived && !retention.retains(graph.variables[read].type)) return;
          for_each_definition(statement, [&](VariableId set) { from_streams.insert(set); });
        });
      });
    }
  }
}

void clear_dead_streams(Program& program, const sil::Retention& retention, FlowGraph& graph) {
  StreamClearer(program, retention, graph).run();
}

}  // namespace tenon::mil
