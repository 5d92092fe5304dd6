#include "backend/calls.hpp"

#include <algorithm>

namespace tenon::backend {
namespace {

bool is_exit(const mil::Statement& statement) {
  return statement.is<mil::Propagate>() || statement.is<mil::Return>();
}

/// The function that a statement calls for its effect alone, if any.
mil::FunctionId called_by(const mil::Statement& statement) {
  const auto* step = statement.as<mil::Evaluate>();
  const auto* called = step != nullptr ? step->value.as<mil::Call>() : nullptr;
  return called != nullptr ? called->function : mil::FunctionId{};
}

}  // namespace

bool is_needless_exit(const sil::Program& program, const mil::Body& body,
                      const mil::Statement& statement) {
  return is_exit(statement) && &statement != body.data() && program.uncaught.valid() &&
         called_by(*(&statement - 1)) == program.uncaught;
}

bool ends_with_recursion(const UsedParts& inventory, const mil::Function& function,
                         const mil::Body& body, const mil::Statement& statement) {
  const mil::FunctionId callee = called_by(statement);
  if (!function.recursive || !callee.valid() || !inventory.functions[callee].function->recursive) {
    return false;
  }
  const auto does_nothing = [](const mil::Statement& later) {
    const auto* chain = later.as<mil::If>();
    return is_exit(later) || (chain != nullptr && chain->arms.front().condition.is<mil::Pending>());
  };
  return std::all_of(&statement + 1, body.data() + body.size(), does_nothing);
}

}  // namespace tenon::backend
