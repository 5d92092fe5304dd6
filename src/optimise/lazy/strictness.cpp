#include <algorithm>

#include "optimise/lazy/demand.hpp"
#include "optimise/lazy/passes.hpp"
#include "optimise/lazy/rewriting.hpp"
#include "optimise/signatures/callers.hpp"
#include "optimise/simplify/simplify.hpp"
#include "sil/call_graph.hpp"

namespace tenon::optimise {

using namespace sil;

namespace {

/// A worker's body may show further suspensions to be strict.
constexpr int most_strictness_rounds = 3;

struct Suspended {
  FunctionId function;
  ValueId local;
  Point definition;
};

/// A stream's head is left out: a type with one computation and no evaluated form is the cheapest
/// of all.
std::vector<Suspended> find_suspended(const Program& program) {
  std::vector<Suspended> found;
  const std::vector<bool> recursive = recursive_types(program);
  const std::vector<bool> wanted = types_holding_suspensions(program);
  for (const FunctionId id : live_functions(program)) {
    for (const auto& [local, mentions] : find_mentions(program, program.functions[id], wanted)) {
      const Statement* made = statement_at(program.functions[id], mentions.definition);
      if (made != nullptr && is<Suspend>(*made) && !recursive[program.type_of(local).index]) {
        found.push_back({id, local, mentions.definition});
      }
    }
  }
  return found;
}

bool evaluate_demanded(Program& program) {
  const std::vector<Suspended> candidates = find_suspended(program);
  if (candidates.empty()) return false;
  const Demand demand(program);
  std::set<ValueId> demanded;
  for (const auto& [function, local, definition] : candidates) {
    if (demand.is_demanded(function, local, definition)) demanded.insert(local);
  }
  for (Function& function : program.functions) {
    evaluate_at_once(program, function, [&](const Statement& made) {
      return demanded.contains(made.results.front());
    });
  }
  return !demanded.empty();
}

/// Calls `visit` with the parameters and the arguments of each call and jump in the block.
template <class BlockNode, class Visit>
void for_each_passing(const Program& program, const Function& function, BlockNode& block,
                      Visit visit) {
  for_each_call(block, [&](FunctionId callee, auto& arguments) {
    visit(program.functions[callee].parameters(), arguments);
  });
  const auto* jump = std::get_if<Jump>(&block.exit.transfer);
  if (jump != nullptr) visit(function[jump->target].parameters, block.exit.operands);
}

/// Chooses the strict parameters that are to receive a value in the place of its suspension.
class WorkerPlan {
 public:
  explicit WorkerPlan(const Program& program) : program_(program) {
    const std::vector<bool> wanted = types_holding_suspensions(program);
    for (const FunctionId id : live_functions(program)) survey(id, wanted);
    choose_candidates();
    // `Demand` is dear, and it can only narrow the choice.
    keep_profitable();
    if (chosen_.empty()) return;
    const Demand demand(program);
    std::erase_if(chosen_, [&](ValueId parameter) { return !demand.is_strict(parameter); });
    keep_profitable();
    for (bool changed = true; changed;) changed = drop_rebuilt();
  }

  const std::set<ValueId>& parameters() const { return chosen_; }

 private:
  struct Local {
    /// Its uses that are neither a `Force` nor among `receivers`.
    std::ptrdiff_t other_uses = 0;
    /// Made just to be passed.
    bool fresh = false;
    /// Some argument comes from where the suspension cannot be forced.
    bool fixed = false;
    std::vector<ValueId> arguments{};
    std::vector<ValueId> receivers{};
  };

  void survey(FunctionId id, const std::vector<bool>& wanted) {
    const Function& function = program_.functions[id];
    for (const auto& [value, mentions] : find_mentions(program_, function, wanted)) {
      const Statement* made = statement_at(function, mentions.definition);
      const bool suspends = made != nullptr && (is<Suspend>(*made) || is<Evaluated>(*made));
      locals_[value].fresh = suspends && mentions.uses.size() == 1;
      locals_[value].other_uses =
          std::count_if(mentions.uses.begin(), mentions.uses.end(), [&](auto use) {
            const Statement* statement = statement_at(function, use);
            return statement == nullptr || !is<Force>(*statement);
          });
    }
    for (const Block& block : function.blocks) survey(function, block);
  }

  void survey(const Function& function, const Block& block) {
    for_each_passing(program_, function, block, [&](const auto& parameters, const auto& arguments) {
      for (std::size_t place = 0; place < arguments.size(); ++place) {
        if (!is_suspension(program_, program_.type_of(arguments[place]))) continue;
        locals_[parameters[place]].arguments.push_back(arguments[place]);
        locals_[arguments[place]].receivers.push_back(parameters[place]);
        --locals_[arguments[place]].other_uses;
      }
    });
    const auto* jump = std::get_if<Jump>(&block.exit.transfer);
    if (jump == nullptr || function[jump->target].handler == block.handler) return;
    for (const ValueId parameter : function[jump->target].parameters)
      locals_[parameter].fixed = true;
  }

  void choose_candidates() {
    const IdMap<FunctionId, bool> escaping = escaping_functions(program_);
    for (const FunctionId id : live_functions(program_)) {
      if (!escaping[id]) continue;
      for (const ValueId parameter : program_.functions[id].parameters())
        locals_[parameter].fixed = true;
    }
    for (const auto& [value, local] : locals_) {
      if (!local.fixed && local.other_uses == 0) chosen_.insert(value);
    }
  }

  /// A parameter gains if a suspension that is passed to it need no longer be made. A stream that
  /// a loop walks is forced on each round whichever way it is passed.
  void keep_profitable() {
    const std::vector<bool> recursive = recursive_types(program_);
    const auto is_fresh = [&](ValueId argument) { return locals_[argument].fresh; };
    std::vector<ValueId> pending;
    for (const ValueId parameter : chosen_) {
      const std::vector<ValueId>& arguments = locals_[parameter].arguments;
      const auto fresh = std::count_if(arguments.begin(), arguments.end(), is_fresh);
      const bool is_stream = recursive[program_.type_of(parameter).index];
      if (fresh > 0 && (!is_stream || fresh == std::ssize(arguments))) pending.push_back(parameter);
    }
    std::set<ValueId> profitable;
    while (!pending.empty()) {
      const ValueId parameter = pending.back();
      pending.pop_back();
      if (!chosen_.contains(parameter) || !profitable.insert(parameter).second) continue;
      if (recursive[program_.type_of(parameter).index]) continue;
      const std::vector<ValueId>& receivers = locals_[parameter].receivers;
      pending.insert(pending.end(), receivers.begin(), receivers.end());
    }
    chosen_ = std::move(profitable);
  }

  /// A worker that passed the suspension on would have to make it again.
  bool drop_rebuilt() {
    const auto is_chosen = [&](ValueId parameter) { return chosen_.contains(parameter); };
    const auto is_rebuilt = [&](ValueId parameter) {
      const std::vector<ValueId>& receivers = locals_[parameter].receivers;
      return !std::all_of(receivers.begin(), receivers.end(), is_chosen);
    };
    return std::erase_if(chosen_, is_rebuilt) > 0;
  }

  const Program& program_;
  std::map<ValueId, Local> locals_;
  std::set<ValueId> chosen_;
};

void force_arguments(Program& program, const Function& function, Block& block,
                     const std::set<ValueId>& chosen) {
  std::vector<Statement> statements;
  const auto force = [&](const std::vector<ValueId>& parameters, std::vector<ValueId>& arguments) {
    for (std::size_t place = 0; place < arguments.size(); ++place) {
      if (!chosen.contains(parameters[place])) continue;
      const ValueId value =
          program.add_local(contents_of(program, program.type_of(arguments[place])));
      statements.push_back({{value}, Force{}, {std::exchange(arguments[place], value)}});
    }
  };
  for (Statement& statement : std::exchange(block.statements, {})) {
    if (const auto* call = std::get_if<Call>(&statement.operation)) {
      force(program.functions[call->function].parameters(), statement.operands);
    }
    statements.push_back(std::move(statement));
  }
  // The block has no statements just now, so this meets only its exit.
  for_each_passing(program, function, block, force);
  block.statements = std::move(statements);
}

void receive_values(Program& program, Block& block, const std::set<ValueId>& chosen) {
  for (ValueId& parameter : block.parameters) {
    if (!chosen.contains(parameter)) continue;
    const TypeId contents = contents_of(program, program.type_of(parameter));
    const ValueId value = program.add_local(contents, program.values[parameter].name);
    const Statement rebuild{{std::exchange(parameter, value)}, Evaluated{}, {value}};
    block.statements.insert(block.statements.begin(), rebuild);
  }
}

/// A function that is also suspended keeps a wrapper, which forces and calls the worker.
bool make_workers(Program& program) {
  separate_direct_calls(program);
  const WorkerPlan plan(program);
  for (Function& function : program.functions) {
    for (Block& block : function.blocks)
      force_arguments(program, function, block, plan.parameters());
  }
  for (Function& function : program.functions) {
    for (Block& block : function.blocks) receive_values(program, block, plan.parameters());
  }
  return !plan.parameters().empty();
}

}  // namespace

void exploit_strictness(Program& program) {
  for (int round = 0; round < most_strictness_rounds && has_suspensions(program); ++round) {
    tidy_functions(program);
    const bool evaluated = evaluate_demanded(program);
    if (!make_workers(program) && !evaluated) return;
    simplify(program);
    call_by_name(program);
  }
}

}  // namespace tenon::optimise
