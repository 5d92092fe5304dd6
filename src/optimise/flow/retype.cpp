#include "optimise/flow/retype.hpp"

#include "sil/call_graph.hpp"
#include "sil/control_flow.hpp"

namespace tenon::optimise {
namespace {

using namespace sil;

class Retyping {
 public:
  Retyping(Program& program, ValueFlow& flow, const std::function<TypeId(ClassId)>& choose)
      : program_(program), flow_(flow), graph_(flow.graph()), choose_(choose) {}

  void run() {
    const std::vector<ValueId> values = flow_.tracked_values();
    for (const ValueId value : values) program_.values[value].type = type_of(flow_.of(value));
    for (const FunctionId id : live_functions(program_)) retype_results(id);
    // The back end and the host may rely on these though no function mentions them.
    type_of(graph_.fresh(program_.exn_type));
    if (program_.component) {
      for (const ExportedType& exported : program_.component->types) {
        type_of(graph_.fresh(exported.type));
      }
    }
    while (!unfinished_.empty()) {
      const ClassId id = unfinished_.back();
      unfinished_.pop_back();
      retype_fields(id);
    }
    for (const ValueId value : values) interned_[value] = intern(value);
    for (Function& function : program_.functions) {
      for (Block& block : function.blocks) mend(block);
    }
  }

 private:
  TypeId type_of(ClassId id) {
    if (!id.valid()) return {};
    TypeId& type = types_[id];
    if (type.valid()) return type;
    const TypeId original = graph_.type_of(id);
    if (std::holds_alternative<RefType>(program_.types[original])) {
      type = program_.ref_type(type_of_part(id, 0));
    } else if (std::holds_alternative<ArrayType>(program_.types[original])) {
      type = program_.array_type(type_of_part(id, 0));
    } else {
      type = choose_(id);
      const bool has_fields = !std::holds_alternative<ClosureType>(program_.types[original]);
      if (has_fields && !std::exchange(met_[type], true)) unfinished_.push_back(id);
    }
    return type;
  }

  /// A part that is not tracked keeps the type that it has in this class, which need not be what
  /// it has in the type that is chosen for the class.
  TypeId type_of_part(ClassId whole, std::size_t index) {
    const ClassId part = graph_.part(whole, index);
    return part.valid() ? type_of(part) : graph_.type_of_part(whole, index);
  }

  void retype_results(FunctionId id) {
    std::vector<TypeId>& results = program_.functions[id].results;
    for (std::size_t index = 0; index < results.size(); ++index) {
      const ClassId result = flow_.of_result(id, index);
      if (result.valid()) results[index] = type_of(result);
    }
  }

  void retype_fields(ClassId id) {
    if (auto* suspension = std::get_if<SuspensionType>(&program_.types[types_[id]])) {
      suspension->contents = type_of_part(id, 0);
      return;
    }
    std::size_t part = 0;
    for (const ConstructorId constructor : program_.datatype(types_[id])->constructors) {
      for (Field& field : program_.constructors[constructor].fields) {
        field.type = type_of_part(id, part++);
      }
    }
  }

  /// Replaces `constructor` by the one in the same position in the type of `value`.
  void move_to_type_of(ConstructorId& constructor, ValueId value) {
    const TypeId from = program_.constructors[constructor].type;
    const TypeId to = program_.type_of(value);
    if (from == to) return;
    if (!positions_[constructor]) {
      std::size_t position = 0;
      for (const ConstructorId sibling : program_.datatype(from)->constructors) {
        positions_[sibling] = position++;
      }
    }
    constructor = program_.datatype(to)->constructors.at(*positions_[constructor]);
  }

  /// The real constant for a copy that the analysis made. Absent for a variable.
  ValueId intern(ValueId copy) {
    Value& value = program_.values[copy];
    if (std::holds_alternative<Undefined>(value.form)) return program_.undefined(value.type);
    auto* data = std::get_if<DataConstant>(&value.form);
    if (data == nullptr) return {};
    move_to_type_of(data->constructor, copy);
    for (ValueId& field : data->fields) mend_operand(field);
    return program_.data_constant(data->constructor, data->fields);
  }

  void mend_operand(ValueId& operand) {
    if (interned_[operand].valid()) operand = interned_[operand];
  }

  void mend(Block& block) {
    for_each_operand(block, [&](ValueId& operand) { mend_operand(operand); });
    for (Statement& statement : block.statements) {
      auto* build = std::get_if<Construct>(&statement.operation);
      if (build != nullptr) move_to_type_of(build->constructor, statement.results[0]);
    }
    if (auto* choice = std::get_if<Match>(&block.exit.transfer)) {
      for (MatchArm& arm : choice->arms) move_to_type_of(arm.constructor, block.exit.operands[0]);
    }
  }

  Program& program_;
  ValueFlow& flow_;
  FlowGraph& graph_;
  const std::function<TypeId(ClassId)>& choose_;
  IdMap<ClassId, TypeId> types_;
  IdMap<TypeId, bool> met_;
  /// Classes of datatypes whose fields have yet to be retyped.
  std::vector<ClassId> unfinished_;
  IdMap<ConstructorId, std::optional<std::size_t>> positions_;
  IdMap<ValueId, ValueId> interned_;
};

}  // namespace

TypeId copy_datatype(Program& program, TypeId original) {
  if (program.datatype(original) == nullptr) return program.types.add(program.types[original]);
  const Datatype& data = *program.datatype(original);
  const TypeId copy = program.add_datatype(data.name);
  program.datatype(copy)->origin = data.origin.valid() ? data.origin : original;
  program.datatype(copy)->flat = data.flat;
  program.datatype(copy)->suspension_state = data.suspension_state;
  for (const ConstructorId id : data.constructors) {
    program.add_constructor(copy, program.constructors[id].name, program.constructors[id].fields);
  }
  return copy;
}

void retype_by_class(Program& program, ValueFlow& flow,
                     const std::function<TypeId(ClassId)>& choose) {
  Retyping(program, flow, choose).run();
}

}  // namespace tenon::optimise
