#include "mil/conservative/walks.hpp"

#include <algorithm>
#include <set>

#include "mil/expressions.hpp"
#include "mil/space/streams.hpp"
#include "mil/traverse.hpp"
#include "sil/memory/mode.hpp"

namespace tenon::mil {
namespace {

bool writes_any_state(const Program& program) {
  bool found = false;
  for (const Function& function : program.functions) {
    for_each_statement(function.body, [&](const Statement& statement) {
      found = found || (statement.is<Macro>() && writes_state(program, *statement.as<Macro>()));
    });
  }
  return found;
}

bool passes_suspension(const Program& program, const Expression& node) {
  return node.is<Call>() && std::ranges::any_of(node.operands, [&](const Expression& argument) {
           const auto* ref = std::get_if<sil::RefType>(&program.source.types[argument.type]);
           return ref != nullptr && sil::is_suspension_state(program.source, ref->contents);
         });
}

bool hands_stream_over(const Program& program, const Expression& node) {
  return node.is<Call>() && is_handed_stream(program, node.as<Call>()->function);
}

bool may_start_walk(const Program& program, const Function& function, const Statement& statement) {
  const auto* loop = statement.as<Loop>();
  // The caller that handed the stream over has cleared the stack already.
  if (loop != nullptr && is_handed_stream(program, function.id)) return false;
  const auto walks = loop != nullptr ? passes_suspension : hands_stream_over;
  bool found = false;
  const auto note = [&](const Expression& node) { found = found || walks(program, node); };
  if (loop != nullptr) for_each_node_in(loop->body, note);
  for_each_expression(statement, [&](const Expression& input) { for_each_node(input, note); });
  return found;
}

}  // namespace

bool lengthens_stream(const sil::Retention& retention, const Statement& statement) {
  if (has_call(statement, [&](auto callee) { return retention.updates(callee); })) return true;
  const auto* macro = statement.as<Macro>();
  return macro != nullptr && !macro->arguments.empty() &&
         retention.overwrites_state(macro->primitive, macro->arguments.front().type);
}

void isolate_walks(const Lowering& context, const sil::Retention& retention, FlowGraph& graph) {
  if (!context.source().memory->conservative || !retention.walks(graph.function)) return;
  const auto keep = [&](VariableId variable) {
    FlowVariable& details = graph.variables[variable];
    if (details.storage == Storage::value) details.storage = Storage::variable;
  };
  std::set<VariableId> from_streams;
  for (const Block& block : graph.blocks) {
    for (const Statement& statement : block.statements) {
      const bool walks = has_call(statement, [&](auto callee) { return retention.walks(callee); });
      if (walks) for_each_definition(statement, keep);
      const auto* assignment = statement.as<Assign>();
      if (assignment != nullptr && assignment->value.is<Address>()) continue;
      for_each_input(statement, [&](const Expression& input) {
        for_each_read(input, [&](VariableId read) {
          const bool derived = from_streams.contains(read);
          if (walks && derived) keep(read);
          if (!derived && !retention.retains(graph.variables[read].type)) return;
          for_each_definition(statement, [&](VariableId set) { from_streams.insert(set); });
        });
      });
    }
  }
}

void mark_starts_of_walks(Program& program) {
  if (!program.source.memory->conservative || !writes_any_state(program)) return;
  for (Function& function : program.functions) {
    if (function.recursive || function.restarts) continue;
    for_each_statement(function.body, [&](Statement& statement) {
      statement.starts_walk = may_start_walk(program, function, statement);
    });
  }
}

}  // namespace tenon::mil
