#include "optimise/control/group.hpp"

#include <utility>

namespace tenon::optimise {

using namespace sil;

namespace {

/// Large enough for a group not to be inlined back into `main`, yet small for a C compiler.
constexpr std::size_t group_size = 48;

bool is_declaration(const Statement& statement) {
  return std::holds_alternative<Call>(statement.operation) && statement.operands.empty() &&
         statement.results.empty();
}

/// Replaces the last `group_size` statements by a call of a new function that holds them.
void make_group(Program& program, std::vector<Statement>& statements) {
  const auto first = statements.end() - group_size;
  const Span span = program.functions[std::get<Call>(first->operation).function].span;
  Block body{{}, {first, statements.end()}, {Return{}}};
  statements.erase(first, statements.end());
  Function group{.name = "declarations", .span = span, .blocks = {std::move(body)}};
  statements.push_back({{}, Call{program.functions.add(std::move(group))}, {}, span});
}

}  // namespace

void group_declarations(Program& program) {
  for (Block& block : program.functions[program.main].blocks) {
    std::size_t run = 0;
    for (Statement& statement : std::exchange(block.statements, {})) {
      run = is_declaration(statement) ? run + 1 : 0;
      block.statements.push_back(std::move(statement));
      if (run < group_size) continue;
      make_group(program, block.statements);
      run = 0;
    }
  }
}

}  // namespace tenon::optimise
