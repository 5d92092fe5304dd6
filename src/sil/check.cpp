#include "sil/check.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "sil/call_graph.hpp"
#include "sil/check_forms.hpp"
#include "sil/check_typing.hpp"
#include "sil/control_flow.hpp"
#include "sil/live_types.hpp"
#include "sil/print.hpp"
#include "support/pass_run.hpp"

namespace tenon::sil {
namespace {

/// Where a variable gets its value.
struct Definition {
  FunctionId function;
  BlockId block;
};

/// What the checks of all the functions share.
struct CheckedProgram {
  const Program& program;
  /// By value index: the locals and globals that have been defined so far.
  std::vector<Definition> definitions;
  /// By constructor index: whether its datatype still has it.
  std::vector<bool> listed;

  void check_listed(ConstructorId constructor) const {
    ensure(listed.at(constructor.index), "the constructor is not one of its datatype's");
  }
};

class FunctionCheck {
 public:
  FunctionCheck(CheckedProgram& context, FunctionId id)
      : context_(context),
        program_(context.program),
        id_(id),
        function_(program_.functions[id]),
        dominators_(function_),
        entries_(function_.blocks.size()),
        protected_bodies_(function_.blocks.size()) {}

  void run() {
    const std::vector<BlockId> order = reverse_postorder(function_);
    for (const BlockId block : order) note_edges(function_[block].exit);
    ensure(entries_[entry_block.index] == 0, "something jumps to the entry");
    for (const ValueId handed : function_.handed) {
      ensure(std::ranges::count(function_.parameters(), handed) == 1 &&
                 std::holds_alternative<RefType>(program_.types[program_.type_of(handed)]),
             "what is handed over is not a parameter that is a ref");
    }
    for (const BlockId block : order) {
      check_at([&] { return fmt::format("L{}", block.index); }, [&] { check_block(block); });
    }
  }

 private:
  void note_edges(const Exit& exit) {
    for_each_target(exit.transfer, [&](BlockId target) { ++entries_[target.index]; });
    if (const auto* handle = std::get_if<Handle>(&exit.transfer)) {
      protected_bodies_[handle->handler.index] = handle->body;
    }
  }

  void check_block(BlockId id) {
    const Block& block = function_[id];
    if (block.handler.valid()) {
      const BlockId body = protected_bodies_.at(block.handler.index);
      ensure(body.valid() && dominators_.dominates(body, id), "it lies outside its handler's body");
    }
    for (const ValueId parameter : block.parameters) define(parameter, id);
    for (const Statement& statement : block.statements) {
      check_at([&] { return "`" + print(program_, statement) + "`"; },
               [&] { check_statement(statement, id); });
    }
    check_at([&] { return "`" + print(program_, block.exit) + "`"; },
             [&] { check_exit(block, id); });
  }

  void check_statement(const Statement& statement, BlockId block) {
    for (const ValueId operand : statement.operands) use(operand, block);
    check_statement_types(program_, statement);
    for (const ValueId result : statement.results) define(result, block);
    if (const auto* build = std::get_if<Construct>(&statement.operation)) {
      context_.check_listed(build->constructor);
    } else if (const auto* call = std::get_if<CallPrimitive>(&statement.operation)) {
      for (const RaisedException& raised : program_.primitives[call->primitive].raises) {
        context_.check_listed(raised.constructor);
      }
    } else if (const auto* set = std::get_if<SetGlobal>(&statement.operation)) {
      record(set->global, block);
    }
  }

  void check_exit(const Block& block, BlockId id) {
    const Transfer& transfer = block.exit.transfer;
    for (const ValueId operand : block.exit.operands) use(operand, id);
    check_exit_types(program_, function_, block.exit);
    if (const auto* choice = std::get_if<Match>(&transfer)) {
      for (const MatchArm& arm : choice->arms) context_.check_listed(arm.constructor);
    }
    if (!std::holds_alternative<Jump>(transfer)) {
      for_each_target(transfer, [&](BlockId target) {
        ensure(entries_[target.index] == 1, "only jumps may share a target");
      });
    }
    const bool tail_call = std::holds_alternative<TailCall>(transfer) ||
                           std::holds_alternative<TailCallClosure>(transfer);
    ensure(!tail_call || !block.handler.valid(), "a tail call stands under a handler");
  }

  void define(ValueId local, BlockId block) {
    if (!program_.is_local(local)) complain(local, "is defined, but is not a local");
    record(local, block);
  }

  void record(ValueId variable, BlockId block) {
    Definition& definition = context_.definitions[variable.index];
    if (definition.function.valid()) {
      complain(variable, "is already defined in " + label_of(program_, definition.function));
    }
    definition = {id_, block};
  }

  /// Blocks are checked in reverse postorder, so a dominating definition has been recorded.
  void use(ValueId operand, BlockId block) const {
    if (!program_.is_local(operand)) return;
    const Definition& definition = context_.definitions[operand.index];
    if (definition.function != id_ || !dominators_.dominates(definition.block, block)) {
      complain(operand, "has no definition that dominates this use");
    }
  }

  [[noreturn]] void complain(ValueId value, const std::string& complaint) const {
    throw InternalError(print(program_, value) + " " + complaint);
  }

  CheckedProgram& context_;
  const Program& program_;
  FunctionId id_;
  const Function& function_;
  Dominators dominators_;
  /// By block index: how many edges lead there.
  std::vector<std::uint32_t> entries_;
  /// By block index: the body that the block is the handler of.
  std::vector<BlockId> protected_bodies_;
};

void check_datatypes(CheckedProgram& context) {
  const Program& program = context.program;
  const std::vector<bool> endless = nodes_on_cycles(type_graph(program, [&](TypeId type) {
    return program.datatype(type) != nullptr && program.datatype(type)->flat;
  }));
  for (const TypeId type : live_types(program)) {
    ensure(type != program.any_type, "a value has the type variable in its type");
    const Datatype* data = program.datatype(type);
    if (data == nullptr) continue;
    const auto rules = [&] {
      ensure(!endless[type.index], "it is flat and contains itself");
      for (const ConstructorId constructor : data->constructors) {
        ensure(program.constructors[constructor].type == type, "it lists another's constructor");
        context.listed[constructor.index] = true;
      }
    };
    check_at([&] { return "datatype " + print(program, type); }, rules);
  }
  ensure(program.datatype(program.bool_type)->constructors.size() == 2, "bool lost a constructor");
}

void check_constants(const CheckedProgram& context) {
  const Program& program = context.program;
  for (const ValueId constant : live_constants(program)) {
    const auto rules = [&] {
      check_constant_type(program, constant);
      const auto* data = std::get_if<DataConstant>(&program.values[constant].form);
      if (data != nullptr) context.check_listed(data->constructor);
    };
    check_at([&] { return "constant " + print(program, constant); }, rules);
  }
}

void check_roots(const Program& program) {
  for (const FunctionId root : program.roots()) {
    ensure(root.valid() && !program.functions[root].removed(), "a root function is missing");
  }
  const Function& main = program.functions[program.main];
  ensure(main.parameters().empty() && main.results.empty(), "main has parameters or results");
}

}  // namespace

void check(const Program& program) {
  CheckedProgram context{program, std::vector<Definition>(program.values.size()),
                         std::vector<bool>(program.constructors.size())};
  check_roots(program);
  check_at([] { return std::string("types"); }, [&] { check_datatypes(context); });
  for (const FunctionId id : live_functions(program)) {
    check_at([&] { return "function " + label_of(program, id); },
             [&] { FunctionCheck(context, id).run(); });
  }
  check_constants(context);
}

void check_first_order(const Program& program) {
  check_forms(program, final_forms);
  const std::vector<FunctionId> live = live_functions(program);
  ensure(reachable_functions(program).size() == live.size(), "an unreachable function is left");
  for (const FunctionId id : live) {
    const Function& function = program.functions[id];
    if (reverse_postorder(function).size() == function.blocks.size()) continue;
    throw InternalError("function " + label_of(program, id) + ": it has an unreachable block");
  }
}

}  // namespace tenon::sil
