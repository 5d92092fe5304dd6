#include "mil/graph/graph_builder.hpp"

#include "mil/expressions.hpp"

namespace tenon::mil {

GraphBuilder::GraphBuilder(Lowering& context, const sil::Function& function)
    : context_(context), span_(function.span) {
  graph_.blocks.resize(function.blocks.size());
}

void GraphBuilder::enter(BlockId block, BlockId handler) {
  current_ = block;
  handler_ = handler;
}

void GraphBuilder::locate(Span span) {
  span_ = span;
}

VariableId GraphBuilder::variable(ValueId local) {
  VariableId& variable = variables_[local];
  if (!variable.valid()) {
    variable =
        graph_.variables.add({context_.type_of(local), context_.source().values[local].name});
    graph_.variables[variable].hold = context_.space().hold_of(local);
  }
  return variable;
}

VariableId GraphBuilder::temporary(TypeId type, std::string hint, Storage storage) {
  return graph_.variables.add({type, "", std::move(hint), storage});
}

Expression GraphBuilder::operand(ValueId value) {
  if (context_.is_unit(value) || !context_.source().is_local(value)) {
    return context_.nonlocal(value);
  }
  return graph_.read(variable(value));
}

std::vector<Expression> GraphBuilder::operands(const std::vector<ValueId>& values) {
  std::vector<Expression> expressions;
  for (const ValueId value : values) expressions.push_back(operand(value));
  return expressions;
}

std::vector<Expression> GraphBuilder::stored_operands(const std::vector<ValueId>& values) {
  std::vector<Expression> expressions;
  for (const ValueId value : values) {
    if (!context_.is_unit(value)) expressions.push_back(operand(value));
  }
  return expressions;
}

void GraphBuilder::assign(VariableId variable, Expression value) {
  add(Assign{graph_.read(variable), std::move(value)});
}

void GraphBuilder::define(ValueId local, Expression value, std::string hint) {
  if (context_.is_unit(local)) return add(Evaluate{std::move(value)});
  graph_.variables[variable(local)].hint = std::move(hint);
  assign(variable(local), std::move(value));
}

void GraphBuilder::define_local_ref(ValueId ref) {
  const auto& type = std::get<sil::RefType>(context_.source().types[context_.type_of(ref)]);
  const TypeId contents = context_.layouts().representation(type.contents);
  const VariableId cell = temporary(contents, context_.source().values[ref].name, Storage::memory);
  cells_[ref] = cell;
  assign(cell, {Zero{}, contents});
  define(ref, make(Address{}, context_.type_of(ref), graph_.read(cell)), "hole");
}

std::optional<Expression> GraphBuilder::cell_of(ValueId ref) {
  if (const auto cell = cells_.find(ref); cell != cells_.end()) return graph_.read(cell->second);
  const sil::Value& value = context_.source().values[ref];
  if (!std::holds_alternative<sil::Cell>(value.form)) return std::nullopt;
  const TypeId contents = std::get<sil::RefType>(context_.source().types[value.type]).contents;
  return Expression{Global{ref}, context_.layouts().representation(contents)};
}

void GraphBuilder::finish(Exit exit) {
  exit.span = span_;
  graph_[current_].exit = std::move(exit);
}

void GraphBuilder::branch(Expression condition, BlockId when_true, BlockId when_false) {
  finish({ExitKind::branch, {std::move(condition)}, {when_true, when_false}});
}

void GraphBuilder::raise(Expression exception) {
  if (has_handler()) return finish(jump_to_handler(std::move(exception)));
  add(Raise{std::move(exception)});
}

void GraphBuilder::propagate() {
  if (has_handler()) return finish(jump_to(catcher()));
  add(Propagate{});
}

void GraphBuilder::test_pending() {
  Expression pending{Pending{}, context_.source().bool_type};
  if (!has_handler()) return add(If{{{std::move(pending), {{Propagate{}, span_}}, span_}}, {}});
  const BlockId rest = graph_.add_block();
  branch(std::move(pending), catcher(), rest);
  enter(rest);
}

BlockId GraphBuilder::catcher() {
  BlockId& block = catchers_[handler_];
  if (!block.valid()) {
    block = graph_.add_block();
    const TypeId exn = context_.source().exn_type;
    const VariableId caught = temporary(exn, "raised");
    graph_[block].statements.push_back(graph_.assignment(caught, {Caught{}, exn}, span_));
    graph_[block].exit = jump_to_handler(graph_.read(caught));
  }
  return block;
}

Exit GraphBuilder::jump_to_handler(Expression exception) const {
  return jump_to(handler_, {std::move(exception)}, span_);
}

}  // namespace tenon::mil
