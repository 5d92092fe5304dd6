#pragma once

#include <vector>

#include "ada/program/expression.hpp"
#include "ada/text/subprogram.hpp"

namespace tenon::ada {

/// Names a function's variables for `expressions`, declares its locals in `code`, and gives its
/// parameters. These are constants in Ada, so one that changes is copied to a local.
std::vector<Variable> declare_variables(const AdaEmission& context, const mil::Function& function,
                                        ExpressionWriter& expressions, Subprogram& code);

}  // namespace tenon::ada
