#include "bind/stub/ml_type.hpp"

#include <fmt/core.h>

#include "bind/stub/layout.hpp"
#include "bind/stub/wording.hpp"

namespace tenon::bind::stub {

MlType MlType::wrapped(const std::string& constructor) const {
  return {name + ' ' + constructor, structure + ' ' + constructor, can_write, true, is_ambiguous};
}

MlType ml_string() {
  return {.name = "string", .has_pointers = true};
}

MlType ml_pointer() {
  return {"Boundary.pointer"};
}

MlType ml_scalar(const CType& type, const std::string& name) {
  if (type.is(Kind::real)) return {"real"};
  if (type.is(Kind::character)) return {"char"};
  if (type.is(Kind::boolean) || says(type.alias, {"bool"}) ||
      (type.name == "int" && names_question(name))) {
    return {"bool"};
  }
  const bool is_count = names_length(name) || says(type.alias, {"size", "len"});
  const bool is_bits =
      says(name + ' ' + type.alias, {"flags", "mask", "hash", "crc", "seed", "checksum", "adler"});
  // Half of the values of a 64-bit unsigned type do not fit an int.
  const bool is_word = !type.is_signed && !is_count && (is_bits || type.size == 8);
  return is_word ? ml_scalar_of_same_width(type) : MlType{"int"};
}

MlType ml_scalar_of_same_width(const CType& type) {
  if (type.is(Kind::real)) return {type.size == 4 ? "Real32.real" : "real"};
  if (type.is(Kind::character)) return {"char"};
  const bool is_signed = type.is_signed && !type.is(Kind::boolean);
  return {fmt::format("{}{}.{}", is_signed ? "Int" : "Word", 8 * type.size,
                      is_signed ? "int" : "word")};
}

std::string Slot::heading() const {
  return label + (place.empty() ? "" : ' ' + quoted_c(place)) +
         (marker.empty() ? "" : ' ' + marker);
}

}  // namespace tenon::bind::stub
