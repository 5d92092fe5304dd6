#pragma once

#include <functional>

#include "ada/program/expression.hpp"
#include "ada/text/subprogram.hpp"

namespace tenon::ada {

/// The function in which a macro is expanded.
struct Site {
  AdaEmission& context;
  const mil::Function& function;
  ExpressionWriter& expressions;
  Subprogram& code;
  /// Writes what stands for a `raise`.
  std::function<void(const mil::Body&)> write_body;
};

/// Writes a primitive's statements, with what its values and callbacks need before and after.
void expand(const mil::Macro& macro, const Site& site);

}  // namespace tenon::ada
