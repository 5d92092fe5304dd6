#pragma once

#include "mil/statement.hpp"

/// Simple questions about structured statements.
namespace tenon::mil {

/// Whether control may run off the end of the body.
bool falls_through(const Body& body);

/// The number of `Continue`s in the body that belong to the loop around it.
std::size_t continue_count(const Body& body);

/// Whether both are assignments, written the same.
bool assign_the_same(const Statement& left, const Statement& right);

/// The number of statements at any depth.
std::size_t statement_count(const Body& body);

/// Null unless the statement is one.
const Restart* restart_in(const Statement& statement);

void append(Body& body, Body more);

}  // namespace tenon::mil
