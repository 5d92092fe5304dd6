#pragma once

#include <optional>

#include "c/macros/expansion.hpp"

/// C compilers build a struct that has a union in it on the stack, and then copy it. That leaves
/// pointers which no variable names, and so nothing can clear. A function that must keep its frame
/// clean therefore stores such a value one field at a time:
///
///     cell->tag = Todo;
///     cell->as.Todo.f.tag = map_lambda;
///     cell->as.Todo.f.as.map_lambda.s = s;
namespace tenon::c {

/// Whether one of the statement's own calls does: see `mil::Call`.
bool needs_clean_stack(const mil::Statement& statement);
/// Whether any call in the function does.
bool needs_clean_stack(const mil::Function& function);

/// Absent unless the statement puts such a value in a variable or a ref.
std::optional<Block> store_piecewise(const mil::Statement& statement, CEmission& context,
                                     ExpressionWriter& expressions);

}  // namespace tenon::c
