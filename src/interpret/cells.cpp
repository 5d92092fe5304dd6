#include "interpret/cells.hpp"

namespace tenon::interpret {

using sil::Builder;
using sil::Intrinsic;
using sil::TypeId;
using sil::ValueId;

bool Cells::is_foreign(TypeId type) const {
  return type.valid() && std::holds_alternative<sil::ForeignType>(bridge_.types[type]);
}

TypeId Cells::element_of(TypeId type) const {
  const auto* array = std::get_if<sil::ArrayType>(&bridge_.types[type]);
  return array != nullptr ? array->element : TypeId();
}

TypeId Cells::packed_type(TypeId type) {
  if (is_foreign(type)) return bridge_.ref_type(type);
  const TypeId element = element_of(type);
  return is_foreign(element) ? bridge_.array_type(bridge_.ref_type(element)) : type;
}

ValueId Cells::pack(Builder& code, ValueId value) {
  return convert(code, value, packed_type(bridge_.type_of(value)));
}

ValueId Cells::unpack(Builder& code, ValueId packed, TypeId type) {
  return convert(code, packed, type);
}

void Cells::write_back(Builder& code, ValueId unpacked, ValueId packed) {
  if (is_foreign(element_of(bridge_.type_of(unpacked)))) convert_elements(code, unpacked, packed);
}

ValueId Cells::convert(Builder& code, ValueId value, TypeId type) {
  if (bridge_.type_of(value) == type) return value;
  if (is_foreign(type)) return code.intrinsic(type, Intrinsic::ref_get, {value});
  if (!element_of(type).valid()) return code.intrinsic(type, Intrinsic::ref_new, {value});
  const ValueId array = code.intrinsic(type, Intrinsic::array_new, {length(code, value)});
  convert_elements(code, value, array);
  return array;
}

ValueId Cells::length(Builder& code, ValueId array) {
  return code.intrinsic(bridge_.scalar_type(bridge_.default_int), Intrinsic::array_length, {array});
}

void Cells::convert_elements(Builder& code, ValueId source, ValueId target) {
  const ValueId count = length(code, source);
  const TypeId int_type = bridge_.type_of(count);
  const ValueId index = bridge_.add_local(int_type, "index");
  const sil::BlockId loop = code.add_block({index});
  code.exit(sil::Jump{loop}, {bridge_.integer_constant(int_type, 0)});
  code.enter(loop);
  sil::Edges more;
  sil::Edges done;
  code.deliver(code.intrinsic(bridge_.bool_type, Intrinsic::less, {index, count}), {&more, &done});

  code.join(more);
  const ValueId element =
      code.intrinsic(element_of(bridge_.type_of(source)), Intrinsic::array_get, {source, index});
  const ValueId converted = convert(code, element, element_of(bridge_.type_of(target)));
  const sil::PrimitiveId set =
      bridge_.find_intrinsic(Intrinsic::array_set, bridge_.type_of(target));
  code.emit({}, sil::CallPrimitive{set}, {target, index, converted});
  const ValueId one = bridge_.integer_constant(int_type, 1);
  code.exit(sil::Jump{loop}, {code.intrinsic(int_type, Intrinsic::add_exact, {index, one})});
  code.join(done);
}

}  // namespace tenon::interpret
