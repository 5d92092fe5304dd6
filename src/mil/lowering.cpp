#include "mil/lowering.hpp"

#include "mil/expressions.hpp"
#include "sil/control_flow.hpp"
#include "support/internal_error.hpp"
#include "support/visit.hpp"

namespace tenon::mil {
namespace {

void append_types(std::vector<TypeId>& types, const std::vector<sil::Slot>& slots) {
  for (const sil::Slot& slot : slots) types.push_back(slot.type);
}

std::vector<TypeId> mentioned_types(const sil::Program& program, const sil::Function& function) {
  std::vector<TypeId> types = function.results;
  const auto mention = [&](ValueId value) { types.push_back(program.type_of(value)); };
  for (const sil::Block& block : function.blocks) {
    sil::for_each_definition(block, mention);
    sil::for_each_operand(block, mention);
  }
  return types;
}

}  // namespace

std::vector<TypeId> slot_types(const sil::Primitive& primitive) {
  std::vector<TypeId> types;
  if (primitive.intrinsic) return types;
  append_types(types, primitive.parameters);
  append_types(types, primitive.results);
  return types;
}

std::vector<TypeId> boundary_types(const sil::Program& program) {
  std::vector<TypeId> types{program.exn_type};
  for (const sil::Callback& callback : program.callbacks) {
    append_types(types, callback.parameters);
    append_types(types, callback.results);
  }
  if (!program.component) return types;
  for (const sil::ExportedType& exported : program.component->types) types.push_back(exported.type);
  for (const sil::Export& exported : program.component->exports) {
    append_types(types, exported.results);
    for (const sil::ExportParameter& parameter : exported.parameters) {
      if (parameter.slot.type.valid()) types.push_back(parameter.slot.type);
      if (!parameter.host_call.valid()) continue;
      for (const TypeId type : slot_types(program.primitives[parameter.host_call])) {
        types.push_back(type);
      }
    }
  }
  return types;
}

Lowering::Lowering(Program& program, const std::vector<FunctionId>& functions, MacroReader& macros)
    : program_(program), macros_(macros), effects_(program.source), space_(program.source) {
  std::vector<TypeId> types = boundary_types(source());
  types.push_back(source().bool_type);
  for (const FunctionId function : functions) {
    const std::vector<TypeId> mentioned = mentioned_types(source(), source().functions[function]);
    types.insert(types.end(), mentioned.begin(), mentioned.end());
  }
  program.layouts.include(source(), types);
  for (const FunctionId root : source().roots()) roots_[root] = true;
  for (const FunctionId function : functions) choose_result(function);
}

void Lowering::choose_result(FunctionId function) {
  std::vector<TypeId> types = source().functions[function].results;
  if (!is_root(function))
    std::erase_if(types, [&](TypeId type) { return layouts().is_unit(type); });
  if (types.size() == 1) results_[function] = layouts().representation(types.front());
  if (types.size() <= 1) return;

  ConstructorId& record = records_by_types_[types];
  if (!record.valid()) {
    const std::string name = source().functions[function].name + "_result";
    const TypeId type = program_.source.add_datatype(name);
    program_.source.datatype(type)->flat = true;
    std::vector<sil::Field> fields;
    for (const TypeId field : types) fields.push_back({"", field});
    record = program_.source.add_constructor(type, name, std::move(fields));
    program_.layouts.include(source(), {type});
  }
  records_[function] = record;
  results_[function] = source().constructors[record].type;
}

const PrimitiveUsage& Lowering::usage(PrimitiveId primitive) {
  std::optional<PrimitiveUsage>& usage = usages_[primitive];
  if (!usage) {
    usage = usage_of(source(), source().primitives[primitive], macros_.facts(source(), primitive));
  }
  return *usage;
}

const std::vector<PrimitiveId>& Lowering::parts_of_primitive(PrimitiveId primitive) {
  std::optional<std::vector<PrimitiveId>>& parts = parts_[primitive];
  if (!parts) parts = macros_.split_by_result(program_.source, primitive);
  return *parts;
}

TypeId Lowering::type_of(ValueId value) const {
  return layouts().representation(source().type_of(value));
}

Expression Lowering::nonlocal(ValueId value) const {
  const TypeId type = type_of(value);
  if (is_unit(value)) return {Zero{}, type};
  return match(
      source().values[value].form,
      [&](const sil::Global&) {
        return Expression{Global{value}, type};
      },
      [&](const sil::Cell&) {
        return Expression{GlobalAddress{value}, type};
      },
      [&](const sil::Undefined&) {
        return Expression{Zero{}, type};
      },
      [&](const sil::DataConstant& data) {
        const auto& stored = layouts()[data.constructor].fields;
        if (stored.empty()) return constant_constructor(data.constructor);
        if (type != source().type_of(value)) return nonlocal(data.fields[stored.front()]);
        return Expression{Literal{value}, type};
      },
      [](const sil::ClosureConstant&) -> Expression { throw InternalError("a closure is left"); },
      [](const sil::Local&) -> Expression { throw InternalError("a local is out of scope"); },
      [&](const auto&) {
        return Expression{Literal{value}, type};
      });
}

Expression Lowering::integer(TypeId type, std::int64_t value) {
  return {Literal{program_.source.integer_constant(type, value)}, type};
}

Expression Lowering::constant_constructor(ConstructorId constructor) const {
  const TypeId type = source().constructors[constructor].type;
  const TypeLayout& layout = layouts()[type];
  if (layout.shape == Shape::unit || layout.null == constructor) {
    return {Zero{}, layouts().representation(type)};
  }
  if (layout.shape == Shape::truth || layout.shape == Shape::enumeration) {
    return {Enumerator{constructor}, type};
  }
  return {Construct{constructor}, type};
}

Expression Lowering::construct(ConstructorId constructor, std::vector<Expression> fields) const {
  const TypeId type = source().constructors[constructor].type;
  const auto& stored = layouts()[constructor].fields;
  if (stored.empty()) return constant_constructor(constructor);
  if (layouts()[type].stands_for.valid()) return std::move(fields[stored.front()]);
  Expression record{Construct{constructor}, type};
  for (const std::uint32_t index : stored) record.operands.push_back(std::move(fields[index]));
  return record;
}

Expression Lowering::field(ConstructorId constructor, std::uint32_t index,
                           Expression record) const {
  const sil::Constructor& definition = source().constructors[constructor];
  const TypeId type = layouts().representation(definition.fields[index].type);
  if (layouts().is_unit(type)) return {Zero{}, type};
  if (layouts()[definition.type].stands_for.valid()) return record;
  return make(Field{constructor, index}, type, std::move(record));
}

}  // namespace tenon::mil
