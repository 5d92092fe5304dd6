#pragma once

#include <vector>

#include "sil/program.hpp"

namespace tenon::sil {

using Values = std::vector<ValueId>;

/// A block that has no exit yet, and the values that it carries to wherever it will go.
struct Edge {
  BlockId block;
  Values values{};
};

using Edges = std::vector<Edge>;

/// What becomes of an expression's value. By default the function returns it.
struct Destination {
  /// Collects the paths that give the value, or those on which a condition holds.
  Edges* arrivals = nullptr;
  /// Set for a condition: collects the paths on which it does not hold.
  Edges* refusals = nullptr;

  bool returns() const { return arrivals == nullptr; }
  bool tests() const { return refusals != nullptr; }
};

/// Appends to one function. It is only a position, so a copy can be kept to add code there later.
class Builder {
 public:
  /// Adds `function` to the program with an entry block, and stands in that block.
  Builder(Program& program, Function function, Values parameters);
  Builder(Program& program, FunctionId function);

  FunctionId id() const { return function_; }
  Function& function() const { return program_->functions[function_]; }
  Block& block() const { return function()[block_]; }

  /// The source position of what is added from now on.
  void locate(Span span) { span_ = span; }
  BlockId handler() const { return handler_; }
  /// The handler of the blocks that are added from now on.
  void set_handler(BlockId handler) { handler_ = handler; }

  BlockId add_block(Values parameters = {});
  void enter(BlockId block) { block_ = block; }
  void exit(Transfer transfer, Values operands = {});
  Edge leave(Values values = {}) const { return {block_, std::move(values)}; }
  /// Goes on where the edges meet, and gives their values there. With no edges, what follows
  /// cannot be reached, and there are no values.
  Values join(const Edges& edges);
  ValueId join(const Edges& edges, TypeId type);

  void emit(Values results, Operation operation, Values operands);
  ValueId compute(TypeId type, Operation operation, Values operands);
  /// A constant if all the fields are.
  ValueId construct(ConstructorId constructor, Values fields);
  ValueId select(ValueId record, std::size_t field);
  ValueId make_closure(FunctionId function);
  ValueId intrinsic(TypeId type, Intrinsic intrinsic, Values operands);
  /// An arm for a `Match`, whose new block receives the constructor's fields.
  MatchArm add_arm(ConstructorId constructor);

  // Each of these ends the current block.
  void deliver(ValueId value, Destination destination);
  void call(FunctionId callee, Values arguments, Destination destination);
  void call_closure(ValueId closure, ValueId argument, Destination destination);

 private:
  Program* program_;
  FunctionId function_;
  BlockId block_ = entry_block;
  BlockId handler_{};
  Span span_;
};

}  // namespace tenon::sil
