#pragma once

#include <set>

#include "c/program/expression.hpp"
#include "c/tree/locals.hpp"

namespace tenon::c {

/// A function that has a `mil::Restart` becomes two. The one with its name is only a loop:
///
///     result = nth_stage(&kept, s, n);
///     while (tn_has_next_stage(&kept)) result = nth_stage(&kept, NULL, 0);
///
/// The other has its code. At a restart it saves its live variables in `kept` and returns, and the
/// next call jumps back to that place.
class StageWriter {
 public:
  /// The function's variables must have their names.
  StageWriter(CEmission& context, const mil::Function& function, ExpressionWriter& expressions,
              Locals& locals);

  /// `leave` is a statement that returns from the function.
  Block restart(const mil::Expression& node, Statement leave);

  /// Turns `function` into the one with the code, and returns the loop. Every restart must have
  /// been written, and no local declared.
  Function split(Function& function);

 private:
  Expression slot(const std::string& field) const;
  std::vector<std::string> declarations(Function stage) const;
  void write_loop(Function& loop) const;

  CEmission& context_;
  const mil::Function& function_;
  ExpressionWriter& expressions_;
  Locals& locals_;
  const StageNames& names_;
  const std::string kept_;
  std::set<mil::VariableId> saved_;
  /// The jump to each stage after the first.
  Block jumps_;
};

}  // namespace tenon::c
