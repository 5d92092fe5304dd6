#pragma once

#include "backend/used_parts.hpp"

/// Calls that need something other than what MIL puts after them. Each statement is in its `body`.
namespace tenon::backend {

/// Whether the statement returns after a call of the function that ends the process.
bool is_needless_exit(const sil::Program& program, const mil::Body& body,
                      const mil::Statement& statement);

/// A recursive call after which nothing is left to do, as where the callee never returns. A
/// compiler would make it a jump, and runaway recursion would then hang rather than be reported.
bool ends_with_recursion(const UsedParts& inventory, const mil::Function& function,
                         const mil::Body& body, const mil::Statement& statement);

}  // namespace tenon::backend
