#include "optimise/simplify/statements.hpp"

#include <algorithm>

#include "optimise/simplify/fold.hpp"
#include "optimise/simplify/inliner.hpp"
#include "support/visit.hpp"

namespace tenon::optimise {

using namespace sil;

namespace {

/// A function this small that does not branch is expanded on the spot, so that a whole chain of
/// curried applications goes in one walk.
constexpr std::size_t wrapper_size = 3;
/// One closure and a return.
constexpr std::size_t curried_size = 2;
/// Wrappers may call one another in a circle.
constexpr int expansion_depth_limit = 16;

class StatementSimplifier {
 public:
  StatementSimplifier(Simplification& context, Facts& facts, FunctionId function, Block& block,
                      std::size_t& size)
      : context_(context),
        program_(context.program),
        facts_(facts),
        function_(function),
        block_(block),
        size_(size) {}

  bool run() {
    std::vector<Statement> statements = std::exchange(block_.statements, {});
    block_.statements.reserve(statements.size());
    visit_all(statements);
    while (!ended_ && visit_tail_call()) changed_ = true;
    if (ended_) block_.exit = {};
    return changed_;
  }

 private:
  void visit_all(std::vector<Statement>& statements) {
    for (Statement& statement : statements) {
      if (ended_) {
        changed_ = true;
        return;
      }
      visit(statement);
    }
  }

  void visit(Statement& statement) {
    changed_ |= facts_.update(statement.operands);
    const Operation operation = statement.operation;
    const bool replaced = match(
        operation, [&](const Construct& node) { return construct(statement, node.constructor); },
        [&](const Select& node) { return select(statement, node.field); },
        [&](const MakeClosure& node) { return make_closure(statement, node.function); },
        [&](const Call& node) { return call(statement, node.function); },
        [&](const CallClosure&) { return call_closure(statement); },
        [&](const CallPrimitive& node) { return call_primitive(statement, node.primitive); },
        [&](const Evaluated&) { return evaluated(statement); },
        [&](const Force&) { return share(statement); }, [](const auto&) { return false; });
    changed_ |= replaced;
    if (!replaced) block_.statements.push_back(std::move(statement));
  }

  // Each of the following returns true if the statement is no longer needed.

  bool construct(const Statement& statement, ConstructorId constructor) {
    const auto is_constant = [&](ValueId field) { return program_.is_constant(field); };
    if (std::all_of(statement.operands.begin(), statement.operands.end(), is_constant)) {
      return replace(statement, program_.data_constant(constructor, statement.operands));
    }
    // Sharing a product would keep it on the heap where it might have been taken apart.
    const bool product = program_.sole_constructor(program_.constructors[constructor].type).valid();
    if (!product && share(statement)) return true;
    facts_.learn_shape(statement.results.front(), *shape_built_by(statement));
    return false;
  }

  bool select(const Statement& statement, std::uint32_t field) {
    const ValueId product = statement.operands.front();
    if (std::holds_alternative<Undefined>(program_.values[product].form)) {
      return replace(statement, program_.undefined(program_.type_of(statement.results.front())));
    }
    if (const auto shape = facts_.shape_of(product)) return replace(statement, shape->parts[field]);
    return share(statement);
  }

  bool make_closure(const Statement& statement, FunctionId function) {
    if (statement.operands.empty()) return replace(statement, program_.closure_constant(function));
    facts_.learn_shape(statement.results.front(), *shape_built_by(statement));
    return false;
  }

  bool evaluated(const Statement& statement) {
    facts_.remember({statement.operands, Force{}, statement.results});
    return false;
  }

  bool call_closure(Statement& statement) {
    const FunctionId callee = open_closure(statement.operands);
    if (!callee.valid()) return false;
    statement.operation = Call{callee};
    changed_ = true;
    return call(statement, callee);
  }

  bool call(const Statement& statement, FunctionId callee) {
    if (!is_wrapper(callee)) {
      ended_ = !context_.effects.may_return(callee);
      changed_ |= ended_ && !std::holds_alternative<Unreachable>(block_.exit.transfer);
      return false;
    }
    Block body = instantiate(callee, statement.operands);
    if (is_tail_call(body.exit)) {
      demote_tail_call(program_, body, program_.functions[callee].results);
    }
    name_results(program_, statement.results, body.exit.operands, body);
    ++depth_;
    visit_all(body.statements);
    --depth_;
    facts_.update(body.exit.operands);
    facts_.replace(statement.results, body.exit.operands);
    return true;
  }

  bool call_primitive(const Statement& statement, PrimitiveId id) {
    const Primitive& primitive = program_.primitives[id];
    if (primitive.intrinsic && statement.results.size() == 1) {
      const TypeId type = program_.type_of(statement.results.front());
      const ValueId folded =
          fold_intrinsic(program_, *primitive.intrinsic, statement.operands, type);
      if (folded.valid()) return replace(statement, folded);
      if (primitive.intrinsic == Intrinsic::array_new) learn_length(statement);
    }
    return effects_of(program_, primitive).repeatable() && !statement.operands.empty() &&
           share(statement);
  }

  void learn_length(const Statement& allocation) {
    const TypeId type = program_.type_of(allocation.results.front());
    const PrimitiveId length = program_.find_intrinsic(Intrinsic::array_length, type);
    facts_.remember({allocation.operands, CallPrimitive{length}, allocation.results});
  }

  bool share(const Statement& statement) {
    if (const auto* earlier = facts_.earlier_results(statement)) {
      facts_.replace(statement.results, *earlier);
      return true;
    }
    facts_.remember(statement);
    return false;
  }

  bool replace(const Statement& statement, ValueId value) {
    facts_.replace(statement.results.front(), value);
    return true;
  }

  /// Returns true if the exit changed, and so needs another look.
  bool visit_tail_call() {
    Exit& exit = block_.exit;
    changed_ |= facts_.update(exit.operands);
    if (std::holds_alternative<TailCallClosure>(exit.transfer)) {
      const FunctionId callee = open_closure(exit.operands);
      if (callee.valid()) exit.transfer = TailCall{callee};
      return callee.valid();
    }
    const auto* call = std::get_if<TailCall>(&exit.transfer);
    if (call == nullptr || !is_wrapper(call->function)) return false;
    Block body = instantiate(call->function, exit.operands);
    ++depth_;
    exit = std::move(body.exit);
    visit_all(body.statements);
    return true;
  }

  /// Where the first operand is a known closure, puts what it captured in its place and returns
  /// its function.
  FunctionId open_closure(std::vector<ValueId>& operands) const {
    auto closure = facts_.shape_of(operands.front());
    if (!closure) return {};
    closure->parts.insert(closure->parts.end(), operands.begin() + 1, operands.end());
    operands = std::move(closure->parts);
    facts_.update(operands);
    return closure->function;
  }

  bool is_wrapper(FunctionId id) const {
    const Function& callee = program_.functions[id];
    if (id == function_ || callee.blocks.size() != 1) return false;
    if (depth_ >= expansion_depth_limit) return false;
    const Exit& exit = callee[entry_block].exit;
    const bool returns = std::holds_alternative<Return>(exit.transfer) || is_tail_call(exit);
    const std::size_t limit = context_.breaks_cycle[id] ? curried_size : wrapper_size;
    if (!returns || size_of(callee) > limit || calls_itself(program_, id)) return false;
    return size_ <= doubling_limit || !calls_twice(callee);
  }

  Block instantiate(FunctionId callee, const std::vector<ValueId>& arguments) {
    if (calls_twice(program_.functions[callee])) ++size_;
    std::vector<Block> blocks = copy_body(program_, callee);
    facts_.replace(blocks.front().parameters, arguments);
    return std::move(blocks.front());
  }

  Simplification& context_;
  Program& program_;
  Facts& facts_;
  FunctionId function_;
  Block& block_;
  std::size_t& size_;
  int depth_ = 0;
  bool changed_ = false;
  /// A call that never returns has been reached.
  bool ended_ = false;
};

}  // namespace

bool simplify_statements(Simplification& context, Facts& facts, FunctionId function, Block& block,
                         std::size_t& size) {
  return StatementSimplifier(context, facts, function, block, size).run();
}

}  // namespace tenon::optimise
