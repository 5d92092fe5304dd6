#include "interpret/primitives/native.hpp"

#include <map>

namespace tenon::interpret {
namespace {

Native find_intrinsic(const sil::Program& program, const sil::Primitive& primitive) {
  const sil::Intrinsic intrinsic = *primitive.intrinsic;
  for (const auto family : {memory_intrinsic, rounding_intrinsic}) {
    if (const Native native = family(intrinsic)) return native;
  }
  const bool is_literal = intrinsic == sil::Intrinsic::intinf_from_int64 ||
                          intrinsic == sil::Intrinsic::intinf_from_digits;
  if (is_literal) return big_integer_intrinsic(intrinsic);
  if (primitive.parameters.empty()) return nullptr;
  const auto* scalar = std::get_if<sil::Scalar>(&program.types[primitive.parameters.front().type]);
  if (scalar == nullptr) return string_intrinsic(intrinsic);
  if (*scalar == sil::Scalar::intinf) return big_integer_intrinsic(intrinsic);
  if (core::is_real(*scalar)) return real_intrinsic(intrinsic, *scalar);
  return integer_intrinsic(intrinsic, core::is_int(*scalar));
}

}  // namespace

std::string full_name(const sil::Program& program, const sil::Primitive& primitive) {
  if (!primitive.origin.valid()) return primitive.name;
  return program.templates[primitive.origin].name + '.' + primitive.name;
}

Natives find_natives(const sil::Program& program, const Sources& sources) {
  std::map<std::string_view, Native> by_name;
  for (const auto table : {real_primitives(), big_integer_primitives(), string_primitives(),
                           file_primitives(), file_system_primitives(), system_primitives()}) {
    for (const NamedNative& entry : table) by_name.emplace(entry.name, entry.native);
  }
  Natives natives;
  for (const sil::PrimitiveId id : program.primitives.ids()) {
    const sil::Primitive& primitive = program.primitives[id];
    if (primitive.intrinsic) {
      natives[id] = find_intrinsic(program, primitive);
    } else if (primitive.span.file.valid() && sources[primitive.span.file].library) {
      const auto found = by_name.find(full_name(program, primitive));
      if (found != by_name.end()) natives[id] = found->second;
    }
  }
  return natives;
}

bool compares_foreign_values(const sil::Program& program, const sil::Statement& statement) {
  const auto* call = std::get_if<sil::CallPrimitive>(&statement.operation);
  if (call == nullptr) return false;
  if (program.primitives[call->primitive].intrinsic != sil::Intrinsic::identical) return false;
  const sil::Type& type = program.types[program.type_of(statement.operands.at(0))];
  return std::holds_alternative<sil::ForeignType>(type);
}

}  // namespace tenon::interpret
