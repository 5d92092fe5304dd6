#include "mil/data/mentions.hpp"

#include <algorithm>

#include "mil/lowering.hpp"
#include "mil/traverse.hpp"
#include "support/components.hpp"
#include "support/visit.hpp"

namespace tenon::mil {
namespace {

/// Calls `visit` with each primitive that the function uses.
template <class Visit>
void for_each_primitive(const Function& function, Visit visit) {
  for_each_statement(function.body, [&](const Statement& statement) {
    if (const auto* macro = statement.as<Macro>()) visit(macro->primitive);
  });
  for_each_node_in(function.body, [&](const Expression& node) {
    if (const auto* call = node.as<Primitive>()) visit(call->primitive);
  });
}

bool may_allocate(const Program& program, const sil::Primitive& primitive) {
  if (!primitive.intrinsic) return true;
  const TypeId intinf = program.source.scalar_type(sil::Scalar::intinf);
  return sil::effects_of(program.source, primitive).creates ||
         (!primitive.results.empty() && primitive.results.front().type == intinf);
}

bool allocates_itself(const Program& program, const Function& function) {
  bool found = false;
  for_each_primitive(function, [&](PrimitiveId primitive) {
    found = found || may_allocate(program, program.source.primitives[primitive]);
  });
  for_each_node_in(function.body, [&](const Expression& node) {
    found = found || (node.is<Construct>() && !node.operands.empty() &&
                      program.layouts[node.type].shape == Shape::boxed);
  });
  return found;
}

/// The ways in from the host deal with exceptions even where there are none.
bool has_exceptions(const sil::Program& source) {
  return source.component || source.callbacks.size() > 0 ||
         !source.datatype(source.exn_type)->constructors.empty();
}

class MentionCollector {
 public:
  explicit MentionCollector(Program& program)
      : program_(program), types_(boundary_types(program.source)) {}

  void take() {
    if (!has_exceptions(program_.source)) std::erase(types_, program_.source.exn_type);
    const auto note_node = [&](const Expression& node) { note(node); };
    for (const Static& object : program_.statics) {
      types_.push_back(program_.source.constructors[object.constructor].type);
      for (const std::vector<Expression>& row : object.rows) {
        for (const Expression& field : row) for_each_node(field, note_node);
      }
    }
    for (const Function& function : program_.functions) {
      if (function.result.valid()) types_.push_back(function.result);
      for (const Variable& variable : function.variables) types_.push_back(variable.type);
      for_each_node_in(function.body, note_node);
      for_each_primitive(function, [&](PrimitiveId primitive) {
        for (const TypeId type : slot_types(program_.source.primitives[primitive])) {
          types_.push_back(type);
        }
      });
    }
    list_types();
  }

 private:
  void note(const Expression& node) {
    if (node.type.valid()) types_.push_back(node.type);
    const sil::Program& source = program_.source;
    match(
        node.form, [&](const Global& global) { note_global(global.value, node.type); },
        [&](const GlobalAddress& cell) {
          note_global(cell.value, std::get<sil::RefType>(source.types[node.type]).contents);
        },
        [&](const Literal& literal) {
          if (node.type == source.string_type && !std::exchange(listed_[literal.value], true)) {
            program_.strings.push_back(literal.value);
          }
        },
        [](const auto&) {});
  }

  void note_global(ValueId value, TypeId type) {
    if (!std::exchange(listed_[value], true)) program_.globals.push_back({value, type});
  }

  void list_types() {
    IdMap<TypeId, bool> mentioned;
    while (!types_.empty()) {
      const TypeId type = types_.back();
      types_.pop_back();
      if (std::exchange(mentioned[type], true)) continue;
      const bool is_datatype = program_.source.datatype(type) != nullptr;
      for (const TypeId part : parts_of(program_.source, type)) {
        if (!is_datatype || !program_.layouts.is_unit(part)) types_.push_back(part);
      }
    }
    for (const TypeId type : program_.layouts.order()) {
      if (mentioned[type]) program_.types.push_back(type);
    }
  }

  Program& program_;
  std::vector<TypeId> types_;
  IdMap<ValueId, bool> listed_;
};

}  // namespace

void survey_calls(Program& program) {
  Graph calls(program.source.functions.size());
  std::vector<bool> allocates(calls.size());
  for (const Function& function : program.functions) {
    allocates[function.id.index] = allocates_itself(program, function);
    for_each_node_in(function.body, [&](const Expression& node) {
      if (node.is<Call>()) calls[function.id.index].push_back(node.as<Call>()->function.index);
    });
  }
  for (const auto& component : strongly_connected_components(calls)) {
    bool found = false;
    for (const std::uint32_t member : component) {
      found = found || allocates[member];
      for (const std::uint32_t callee : calls[member]) found = found || allocates[callee];
    }
    for (const std::uint32_t member : component) allocates[member] = found;
  }
  const std::vector<bool> recursive = nodes_on_cycles(calls);
  std::vector<std::uint32_t> roots;
  for (const FunctionId root : program.source.roots()) roots.push_back(root.index);
  const std::vector<bool> reached = reachable_from(calls, std::move(roots));
  std::erase_if(program.functions, [&](const Function& each) { return !reached[each.id.index]; });
  for (Function& function : program.functions) {
    function.allocates = allocates[function.id.index];
    function.recursive = recursive[function.id.index];
  }
}

void take_inventory(Program& program) {
  MentionCollector(program).take();
}

}  // namespace tenon::mil
