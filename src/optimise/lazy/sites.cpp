#include "optimise/lazy/sites.hpp"

#include <algorithm>
#include <set>

#include "sil/live_types.hpp"
#include "sil/tail_call_graph.hpp"

namespace tenon::optimise {

using namespace sil;

namespace {

/// `stream` for an `int_stream`. Empty for a type without a name.
std::string noun_for(const Type& type) {
  std::string name;
  if (const auto* data = std::get_if<Datatype>(&type)) name = data->name;
  if (const auto* suspension = std::get_if<SuspensionType>(&type)) name = suspension->name;
  return name.substr(name.rfind('_') + 1);
}

}  // namespace

void name_captured_values(Program& program) {
  for (const auto& [type, origin] : find_origins(program)) {
    for (const FunctionId computation : origin.computations) {
      for (const ValueId parameter : program.functions[computation].parameters()) {
        Value& value = program.values[parameter];
        if (value.name.empty()) value.name = noun_for(program.types[value.type]);
      }
    }
  }
}

bool is_suspension(const Program& program, TypeId type) {
  return std::holds_alternative<SuspensionType>(program.types[type]);
}

TypeId contents_of(const Program& program, TypeId suspension) {
  return std::get<SuspensionType>(program.types[suspension]).contents;
}

bool may_overrun(const Program& program, const Statement& statement) {
  const auto* call = std::get_if<CallPrimitive>(&statement.operation);
  return program.unchecked && call != nullptr &&
         program.primitives[call->primitive].intrinsic == Intrinsic::vector_get;
}

std::map<TypeId, Origins> find_origins(const Program& program) {
  std::map<TypeId, Origins> origins;
  for (const TypeId type : live_types(program)) {
    if (is_suspension(program, type)) origins.try_emplace(type);
  }
  std::set<std::pair<TypeId, FunctionId>> met;
  const auto note = [&](const Statement& statement) {
    if (!is<Suspend>(statement) && !is<Evaluated>(statement) && !is<Reserve>(statement)) return;
    const TypeId type = program.type_of(statement.results.front());
    Origins& origin = origins[type];
    origin.evaluated = origin.evaluated || is<Evaluated>(statement);
    origin.reserved = origin.reserved || is<Reserve>(statement);
    const auto* suspend = std::get_if<Suspend>(&statement.operation);
    if (suspend != nullptr && met.emplace(type, suspend->function).second) {
      origin.computations.push_back(suspend->function);
    }
  };
  for (const Function& function : program.functions) {
    for (const Block& block : function.blocks) {
      std::for_each(block.statements.begin(), block.statements.end(), note);
    }
  }
  return origins;
}

ValueId tail_forced(const Program& program, const Block& block) {
  const Exit& exit = block.exit;
  const bool returns_one =
      std::holds_alternative<Return>(exit.transfer) && exit.operands.size() == 1;
  if (!returns_one || block.handler.valid() || block.statements.empty()) return {};
  const Statement& last = block.statements.back();
  if (!is<Force>(last)) return {};
  const TypeId returned = program.type_of(exit.operands.front());
  const bool both_unit =
      returned == program.unit_type && program.type_of(last.results[0]) == returned;
  return both_unit || last.results == exit.operands ? last.operands.front() : ValueId();
}

std::vector<FunctionId> with_tail_callees(const Program& program,
                                          std::vector<FunctionId> functions) {
  std::set<FunctionId> met(functions.begin(), functions.end());
  for (std::size_t next = 0; next < functions.size(); ++next) {
    for (const Block& block : program.functions[functions[next]].blocks) {
      const FunctionId callee = tail_callee(block);
      if (callee.valid() && met.insert(callee).second) functions.push_back(callee);
    }
  }
  return functions;
}

std::vector<bool> types_holding_suspensions(const Program& program) {
  return types_holding(program, [&](TypeId type) { return is_suspension(program, type); });
}

std::vector<bool> recursive_types(const Program& program) {
  return nodes_on_cycles(type_graph(program, [](TypeId) { return true; }));
}

std::vector<Field> captured_fields(const Program& program, FunctionId function) {
  std::vector<Field> fields;
  for (const ValueId parameter : program.functions[function].parameters()) {
    fields.push_back({program.values[parameter].name, program.type_of(parameter)});
  }
  return fields;
}

}  // namespace tenon::optimise
