#include "sil/program.hpp"

#include <bit>

#include "sil/memory/mode.hpp"

namespace tenon::sil {
namespace {

std::int64_t keep_low_bits(Scalar scalar, std::int64_t value) {
  const int spare = 64 - core::bit_width(scalar);
  const std::uint64_t raised = static_cast<std::uint64_t>(value) << spare;
  if (core::is_int(scalar)) return static_cast<std::int64_t>(raised) >> spare;
  return static_cast<std::int64_t>(raised >> spare);
}

}  // namespace

// GCC 12 takes the move of a variant that holds a scalar for a read of its other alternatives.
#pragma GCC diagnostic push
#ifndef __clang__
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif
Program::Program() : memory(&memory_modes().front()) {
  for (int index = 0; index < core::scalar_count; ++index) types.add(static_cast<Scalar>(index));
  unit_type = add_datatype("unit");
  unit_constructor = add_constructor(unit_type, "unit", {});
  bool_type = add_datatype("bool");
  false_constructor = add_constructor(bool_type, "false", {});
  true_constructor = add_constructor(bool_type, "true", {});
  exn_type = add_datatype("exn");
  string_type = array_type(scalar_type(Scalar::character));
  any_type = types.add(AnyType{});
}
#pragma GCC diagnostic pop

TypeId Program::ref_type(TypeId contents) {
  TypeId& type = ref_types_[contents];
  if (!type.valid()) type = types.add(RefType{contents});
  return type;
}

TypeId Program::array_type(TypeId element) {
  TypeId& type = array_types_[element];
  if (!type.valid()) type = types.add(ArrayType{element});
  return type;
}

TypeId Program::closure_type(std::vector<TypeId> parameters, std::vector<TypeId> results) {
  TypeId& type = closure_types_[{parameters, results}];
  if (!type.valid()) type = types.add(ClosureType{std::move(parameters), std::move(results)});
  return type;
}

TypeId Program::add_datatype(std::string name) {
  return types.add(Datatype{std::move(name)});
}

ConstructorId Program::add_constructor(TypeId type, std::string name, std::vector<Field> fields) {
  const ConstructorId added = constructors.add({std::move(name), type, std::move(fields)});
  std::get<Datatype>(types[type]).constructors.push_back(added);
  return added;
}

ConstructorId Program::sole_constructor(TypeId type) const {
  const Datatype* data = datatype(type);
  // `exn` is never a mere product, however few exceptions are left.
  if (data == nullptr || data->constructors.size() != 1 || type == exn_type) return {};
  return data->constructors.front();
}

ValueId Program::add_local(TypeId type, std::string name) {
  return values.add({type, std::move(name), Local{}});
}

ValueId Program::copy_local(ValueId original) {
  return add_local(values[original].type, values[original].name);
}

ValueId Program::add_global(TypeId type, std::string name) {
  return values.add({type, std::move(name), Global{}});
}

template <class Key>
ValueId Program::intern(std::map<Key, ValueId>& table, Key key, Value value) {
  ValueId& id = table[std::move(key)];
  if (!id.valid()) id = values.add(std::move(value));
  return id;
}

ValueId Program::integer_constant(TypeId type, std::int64_t value) {
  value = keep_low_bits(std::get<Scalar>(types[type]), value);
  return intern(numbers_, {type, value}, {type, "", IntegerConstant{value}});
}

ValueId Program::real_constant(TypeId type, double value) {
  if (type == scalar_type(Scalar::real32)) value = static_cast<float>(value);
  const auto bits = std::bit_cast<std::int64_t>(value);
  return intern(numbers_, {type, bits}, {type, "", RealConstant{value}});
}

ValueId Program::string_constant(std::string bytes) {
  Value value{string_type, "", StringConstant{bytes}};
  return intern(strings_, std::move(bytes), std::move(value));
}

ValueId Program::data_constant(ConstructorId constructor, std::vector<ValueId> fields) {
  Value value{constructors[constructor].type, "", DataConstant{constructor, fields}};
  return intern(data_, {constructor, std::move(fields)}, std::move(value));
}

ValueId Program::bool_constant(bool value) {
  return data_constant(value ? true_constructor : false_constructor);
}

ValueId Program::closure_constant(FunctionId id) {
  const Function& function = functions[id];
  const TypeId type = closure_type(types_of(function.parameters()), function.results);
  return intern(closures_, {id, type}, {type, "", ClosureConstant{id}});
}

ValueId Program::undefined(TypeId type) {
  return intern(undefined_, type, {type, "", Undefined{}});
}

std::vector<TypeId> Program::types_of(const std::vector<ValueId>& list) const {
  std::vector<TypeId> result;
  result.reserve(list.size());
  for (const ValueId value : list) result.push_back(type_of(value));
  return result;
}

bool Program::is_constant(ValueId value) const {
  return !is_local(value) && !std::holds_alternative<Global>(values[value].form);
}

PrimitiveId Program::find_intrinsic(Intrinsic intrinsic, TypeId first_operand) const {
  const auto accepts = [&](TypeId parameter) {
    if (const auto* ref = std::get_if<RefType>(&types[parameter])) return ref->contents == any_type;
    const auto* array = std::get_if<ArrayType>(&types[parameter]);
    if (array != nullptr && array->element == any_type) return true;
    return parameter == any_type || parameter == first_operand;
  };
  for (const PrimitiveId id : primitives.ids()) {
    const Primitive& primitive = primitives[id];
    if (primitive.intrinsic == intrinsic && accepts(primitive.parameters.front().type)) return id;
  }
  return {};
}

std::vector<FunctionId> Program::roots() const {
  std::vector<FunctionId> result{main};
  for (const Callback& callback : callbacks) result.push_back(callback.invoke);
  if (uncaught.valid()) result.push_back(uncaught);
  if (!component) return result;
  for (const Export& exported : component->exports) {
    result.push_back(exported.function);
    if (exported.choose_arm.valid()) result.push_back(exported.choose_arm);
  }
  if (component->detail.valid()) result.push_back(component->detail);
  for (const Entry& entry : component->entries) result.push_back(entry.function);
  result.push_back(component->describe);
  return result;
}

bool is_finalised(const Program& program, TypeId type) {
  const auto* foreign = std::get_if<ForeignType>(&program.types[type]);
  return foreign != nullptr && !foreign->definition.finaliser.text.empty();
}

bool is_suspension_state(const Program& program, TypeId type) {
  const Datatype* data = program.datatype(type);
  return data != nullptr && data->suspension_state;
}

bool has_suspension_states(const Program& program) {
  for (const TypeId type : program.types.ids()) {
    if (is_suspension_state(program, type)) return true;
  }
  return false;
}

}  // namespace tenon::sil
