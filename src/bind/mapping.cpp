#include "bind/mapping.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace tenon::bind {
namespace {

using Kind = Type::Kind;

std::string cast(const std::string& type, const std::string& value) {
  return "(" + type + ")" + value;
}

bool is_unnamed(const Type& type) {
  return type.spelling.find("(unnamed") != std::string::npos;
}

Mapped converted(std::string ml, std::string c, const Type& type) {
  const bool alike = c == type.spelling || is_unnamed(type);
  return {std::move(ml), std::move(c), alike ? "" : unqualified(type)};
}

}  // namespace

std::string Mapped::to_c(const std::string& value) const {
  const std::string& type = declared.empty() ? range : declared;
  return type.empty() ? value : cast(type, value);
}

std::string Mapped::to_ml(const std::string& value) const {
  return declared.empty() ? value : cast(c, value);
}

Mapping::Mapping(const Header& header, const Hints& hints, std::string prefix)
    : header_(header), hints_(hints), prefix_(std::move(prefix)) {
  names_.claim("pointer");
  names_.claim("function_pointer");
  // The plain name goes to the struct if the header itself defines it, and else to the pointer.
  for (const Record& record : header.records) {
    const bool is_own = record.origin == Origin::named;
    value_names_.push_back(is_own ? names_.claim(record.name) : "");
    handle_names_.push_back(names_.claim(is_own ? record.name + "_ptr" : record.name));
  }
  for (std::size_t index = 0; index < header.records.size(); ++index) {
    const Record& record = header.records[index];
    std::string& value = value_names_[index];
    if (value.empty()) value = names_.claim(record.name + "_value");
    if (!record.open || !record.assignable) value.clear();
    if (hints.owned.contains(index)) owner_names_[index] = names_.claim(record.name + "_owned");
  }
}

std::string Mapping::obstacle_to(const Type& function) const {
  if (function.variadic) return "it takes a variable number of arguments";
  for (const Parameter& each : function.parameters) {
    if (!plain(*each.type)) return "it takes a `" + each.type->spelling + "`";
  }
  const Type& result = *function.target;
  const bool crosses = result.kind == Kind::nothing || plain(result);
  return crosses ? "" : "it returns a `" + result.spelling + "`";
}

std::string Mapping::owner_name(std::size_t record) const {
  const auto found = owner_names_.find(record);
  return found == owner_names_.end() ? "" : found->second;
}

std::string Mapping::misfit_in_c(const Mapped& mapped, const std::string& value) const {
  if (mapped.range.empty()) return "";
  return fmt::format("{}({}, {})", own("misfit"), cast(mapped.range, value), value);
}

std::string Mapping::misfit_in_ml(const Mapped& mapped, const std::string& value) const {
  if (!mapped.is_wide) return "";
  return fmt::format("{}({}, {})", own("misfit"), value, cast(mapped.c, value));
}

Mapped Mapping::word(const Type& type) {
  return {.ml = "Word64.word", .c = "tn_word64", .range = unqualified(type)};
}

Mapped Mapping::number(const Type& type) const {
  const auto is_word = [&](const std::string& alias) { return hints_.word_types.contains(alias); };
  if (std::ranges::any_of(type.aliases, is_word)) return word(type);
  const bool is_enumeration = type.kind == Kind::enumeration;
  const std::string spelling = is_unnamed(type) ? "int" : unqualified(type);
  const bool takes_all_bits = type.bytes == 4 && !type.is_signed && !is_enumeration;
  return {.ml = "int",
          .c = "tn_int",
          .declared = is_enumeration && !is_unnamed(type) ? spelling : "",
          .range = spelling,
          .is_wide = type.bytes > 4 || type.is_long || takes_all_bits};
}

std::optional<Mapped> Mapping::plain(const Type& type) const {
  switch (type.kind) {
    case Kind::boolean:
      return Mapped{"bool", "int"};
    case Kind::character:
      return Mapped{"char", "char"};
    case Kind::integer:
    case Kind::enumeration:
      return number(type);
    case Kind::real:
      return Mapped{"real", "double", type.bytes < 8 ? unqualified(type) : ""};
    case Kind::record:
      if (value_name(type.record).empty()) return std::nullopt;
      return Mapped{value_name(type.record), header_.records[type.record].spelling};
    case Kind::pointer:
      return pointer(type);
    case Kind::nothing:
    case Kind::array:
    case Kind::function:
    case Kind::unsupported:
      break;
  }
  return std::nullopt;
}

Mapped Mapping::pointer(const Type& type) const {
  if (points_to(type, Kind::function)) return converted("function_pointer", own("code"), type);
  if (!points_to(type, Kind::record)) return converted("pointer", "void *", type);
  const std::size_t record = type.target->record;
  return converted(handle_name(record), header_.records[record].spelling + " *", type);
}

std::optional<Mapped> Mapping::received(const Type& type) const {
  if (points_to(type, Kind::character) && type.target->constant) {
    return Mapped{"string", "const char *"};
  }
  return plain(type);
}

std::optional<Mapped> Mapping::passed(const Type& type) const {
  if (type.kind != Kind::pointer) return plain(type);
  const bool constant = type.target->constant;
  if (points_to(type, Kind::character) && constant) return received(type);
  const auto items = element(*type.target);
  if (!items) return plain(type);
  return Mapped{*items + (constant ? " vector" : " array"), "", unqualified(type)};
}

/// An ML type that lies in memory exactly as the C one does.
std::optional<std::string> Mapping::element(const Type& type) const {
  constexpr int byte_bits = 8;
  const long long bits = type.bytes * byte_bits;
  if (type.kind == Kind::nothing && type.constant) return "Word8.word";
  if (type.kind == Kind::character) return "char";
  if (type.kind == Kind::pointer) return pointer(type).ml;
  if (type.kind == Kind::real && bits <= 64) return bits == 64 ? "real" : "Real32.real";
  if (type.kind != Kind::integer && type.kind != Kind::enumeration) return std::nullopt;
  const bool is_word = type.kind == Kind::integer && !type.is_signed;
  return is_word ? fmt::format("Word{}.word", bits) : fmt::format("Int{}.int", bits);
}

}  // namespace tenon::bind
