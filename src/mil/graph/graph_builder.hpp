#pragma once

#include <optional>
#include <unordered_map>

#include "mil/graph/flow_graph.hpp"
#include "mil/lowering.hpp"

namespace tenon::mil {

/// Adds statements and blocks to a flow graph, and knows what stands for each SIL local.
class GraphBuilder {
 public:
  /// Starts with an empty block for each of the function's, under the same id.
  GraphBuilder(Lowering& context, const sil::Function& function);

  Lowering& context() const { return context_; }
  FlowGraph& graph() { return graph_; }

  /// Goes on in `block`, whose exceptions go to `handler`, or to the caller if that is absent.
  void enter(BlockId block, BlockId handler);
  void enter(BlockId block) { current_ = block; }
  bool has_handler() const { return handler_.valid(); }
  /// The source's place for what is added next.
  void locate(Span span);

  /// Of a SIL value, unless that is of unit shape.
  VariableId variable(ValueId local);
  VariableId temporary(TypeId type, std::string hint, Storage storage = Storage::value);
  Expression operand(ValueId value);
  std::vector<Expression> operands(const std::vector<ValueId>& values);
  /// Leaves out those of unit shape.
  std::vector<Expression> stored_operands(const std::vector<ValueId>& values);

  template <class Form>
  void add(Form form) {
    graph_[current_].statements.push_back({std::move(form), span_});
  }
  void assign(VariableId variable, Expression value);
  /// Gives a SIL local its value. `hint` names it if the source does not.
  void define(ValueId local, Expression value, std::string hint = {});

  /// Makes `ref` the address of a new variable.
  void define_local_ref(ValueId ref);
  /// The variable that a ref is known to be the address of.
  std::optional<Expression> cell_of(ValueId ref);

  void finish(Exit exit);
  void branch(Expression condition, BlockId when_true, BlockId when_false);
  /// Ends the block by raising the exception.
  void raise(Expression exception);
  /// Ends the block, where an exception is known to be pending.
  void propagate();
  /// Follows a call that may have raised.
  void test_pending();

 private:
  BlockId catcher();
  Exit jump_to_handler(Expression exception) const;

  Lowering& context_;
  FlowGraph graph_;
  std::unordered_map<ValueId, VariableId> variables_;
  std::unordered_map<ValueId, VariableId> cells_;
  /// For each handler, the block that takes the pending exception to it.
  IdMap<BlockId, BlockId> catchers_;
  BlockId current_;
  BlockId handler_;
  Span span_;
};

}  // namespace tenon::mil
