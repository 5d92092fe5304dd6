#include "mil/check/check.hpp"

#include <set>

#include "mil/check/graph.hpp"
#include "mil/check/paths.hpp"
#include "sil/call_graph.hpp"
#include "sil/print.hpp"
#include "support/pass_run.hpp"

namespace tenon::mil {
namespace {

template <class Rule>
void check_in(const Program& program, const Function& function, Rule rule) {
  check_at([&] { return "function " + sil::label_of(program.source, function.id); }, rule);
}

template <class Variables>
TypeCheck type_check_of(const Claims& claims, const Function& function, const Variables& all) {
  std::vector<Variable> variables;
  for (const auto& variable : all) variables.push_back({variable.name, variable.type});
  return {claims, std::move(variables), function.result};
}

void check_no_idle_labels(const Body& body) {
  std::set<LabelId> named;
  for_each_statement(body, [&](const Statement& statement) {
    if (const auto* jump = statement.as<Goto>()) named.insert(jump->label);
  });
  for_each_statement(body, [&](const Statement& statement) {
    const auto* label = statement.as<Label>();
    ensure(label == nullptr || named.contains(label->label), "no goto names a label");
  });
}

void check_structured(const Function& function, const std::vector<VariableId>& parameters,
                      const TypeCheck& types, Forms forms) {
  types.check_parameters(function.id, parameters);
  types.check_body(function.body);
  check_paths(function, parameters, types.variable_count());
  if (forms.has(Form::no_idle_labels)) check_no_idle_labels(function.body);
}

void check_declared(const Claims& claims, const Function& function) {
  check_structured(function, function.parameters,
                   type_check_of(claims, function, function.variables), claims.forms);
}

void check_undeclared(const Claims& claims, const Draft& draft) {
  const TypeCheck types = type_check_of(claims, draft.function, draft.graph.variables);
  const std::vector<VariableId>& parameters = draft.graph[entry_block].parameters;
  if (claims.forms.has(Form::structured)) {
    return check_structured(draft.function, parameters, types, claims.forms);
  }
  types.check_parameters(draft.function.id, parameters);
  check_graph(draft.graph, types, claims.forms);
  check_paths(draft.graph);
}

/// What a program has, for the claims that it has all that its functions mention.
struct ProgramContents {
  explicit ProgramContents(const Program& program) {
    for (const Function& function : program.functions) functions[function.id] = &function;
    for (const TypeId type : program.layouts.order()) laid_out[type] = true;
    for (const TypeId type : program.types) types[type] = true;
    for (const GlobalVariable& global : program.globals) globals[global.value] = true;
  }

  IdMap<FunctionId, const Function*> functions;
  IdMap<TypeId, bool> laid_out;
  IdMap<TypeId, bool> types;
  IdMap<ValueId, bool> globals;
};

void check_mention(const ProgramContents& contents, Forms forms, const Function& function,
                   const Expression& node) {
  if (const auto* call = node.as<Call>()) {
    const Function* callee = contents.functions[call->function];
    ensure(callee != nullptr, "it calls a function that is gone");
    ensure(callee->result == node.type, "a call does not have the type of its function's result");
    ensure(!forms.has(Form::calls_surveyed) || callee != &function || function.recursive,
           "it calls itself, but is not marked as recursive");
  }
  if (!node.type.valid()) return;
  ensure(contents.laid_out[node.type], "a type has no layout");
  if (!forms.has(Form::inventoried)) return;
  ensure(contents.types[node.type], "a type is not listed");
  ensure(!node.is<Global>() || contents.globals[node.as<Global>()->value],
         "a global is not listed");
}

void check_represented(const Program& program) {
  for (const TypeId type : program.layouts.order()) {
    for (const TypeId part : parts_of(program.source, type)) {
      ensure(program.layouts.representation(part) == part, "a type mentions an option's own type");
    }
  }
}

}  // namespace

Signatures signatures_of(const sil::Program& source) {
  Signatures signatures;
  for (const FunctionId id : sil::live_functions(source)) {
    signatures[id].parameters = source.types_of(source.functions[id].parameters());
  }
  for (const FunctionId root : source.roots()) signatures[root].is_root = true;
  return signatures;
}

void check(const Claims& claims, const Draft& draft) {
  check_in(claims.program, draft.function, [&] {
    if (claims.forms.has(Form::declared)) return check_declared(claims, draft.function);
    check_undeclared(claims, draft);
  });
}

void check(const Claims& claims) {
  const Program& program = claims.program;
  const ProgramContents contents(program);
  for (const Function& function : program.functions) {
    check_in(program, function, [&] {
      check_declared(claims, function);
      for_each_node_in(function.body, [&](const Expression& node) {
        check_mention(contents, claims.forms, function, node);
      });
    });
  }
  if (claims.forms.has(Form::represented)) check_represented(program);
}

}  // namespace tenon::mil
