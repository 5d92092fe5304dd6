#pragma once

#include <functional>

#include "c/program/expression.hpp"
#include "c/tree/locals.hpp"

namespace tenon::c {

/// What a macro needs of the function in which it is expanded.
struct Site {
  CEmission& context;
  const mil::Function& function;
  ExpressionWriter& expressions;
  Locals& locals;
  std::function<Block(const mil::Body&)> write_body;
};

/// A primitive's statements, with the conversions, callbacks and lifetimes that its slots need.
Block expand(const mil::Macro& macro, const Site& site);

}  // namespace tenon::c
