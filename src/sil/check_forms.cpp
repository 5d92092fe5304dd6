#include "sil/check_forms.hpp"

#include "sil/call_graph.hpp"
#include "sil/live_types.hpp"
#include "sil/print.hpp"
#include "sil/tail_call_graph.hpp"
#include "support/internal_error.hpp"

namespace tenon::sil {
namespace {

template <class Unwanted>
void check_no_type_is(const Program& program) {
  for (const TypeId type : live_types(program)) {
    if (std::holds_alternative<Unwanted>(program.types[type])) {
      throw InternalError("the type " + print(program, type) + " is left");
    }
  }
}

bool lets_a_field_change(const Operation& operation) {
  return std::holds_alternative<Rebuild>(operation) ||
         std::holds_alternative<FieldRef>(operation) || std::holds_alternative<LocalRef>(operation);
}

void check_immutable_fields(const Program& program) {
  for (const FunctionId id : live_functions(program)) {
    for (const Block& block : program.functions[id].blocks) {
      for (const Statement& statement : block.statements) {
        if (!lets_a_field_change(statement.operation)) continue;
        throw InternalError("function " + label_of(program, id) + ": `" +
                            print(program, statement) + "`: fields must still be immutable");
      }
    }
  }
}

void check_no_tail_cycles(const Program& program) {
  const std::vector<bool> cyclic = nodes_on_cycles(tail_call_graph(program));
  for (const FunctionId id : live_functions(program)) {
    if (!cyclic[id.index]) continue;
    throw InternalError("function " + label_of(program, id) + ": it is on a cycle of tail calls");
  }
}

}  // namespace

void check_forms(const Program& program, Forms claims) {
  if (claims.has(Form::first_order)) check_no_type_is<ClosureType>(program);
  if (claims.has(Form::eager)) check_no_type_is<SuspensionType>(program);
  if (claims.has(Form::immutable_fields)) check_immutable_fields(program);
  if (claims.has(Form::no_tail_cycles)) check_no_tail_cycles(program);
}

}  // namespace tenon::sil
