#include "bind/record.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "bind/statements.hpp"

namespace tenon::bind {
namespace {

using Kind = Type::Kind;

/// A larger struct is all but always handled through a pointer.
constexpr std::ptrdiff_t packing_limit = 8;

bool is_char_array(const Type& type) {
  return type.kind == Kind::array && type.target->kind == Kind::character;
}

/// Text that runs on past its struct is declared as `char name[]`, or in older C `char name[1]`.
bool is_open_text(const Type& type) {
  return is_char_array(type) && type.length <= 1;
}

const Type& innermost(const Type& type) {
  return type.kind == Kind::array ? innermost(*type.target) : type;
}

/// What a primitive needs to reach a field: its first parameters, and the checks of the indices.
struct Access {
  std::vector<std::string> slots;
  std::string member;
  Statements macro{};
};

/// `start` is what stands before a field's path.
Access access_to(const Field& field, const std::string& slot, const std::string& start) {
  Access access{{slot}, start + field.path};
  for (const std::string& array : field.arrays) {
    const std::string index = fmt::format("i{}", access.slots.size());
    access.slots.push_back(index + " : int");
    access.macro.raise_if(array.empty() ? hole(index) + " < 0"
                                        : fmt::format("(tn_word64){0} >= sizeof {1} / sizeof *{1}",
                                                      hole(index), start + array),
                          "Subscript");
  }
  return access;
}

void add_load(Statements& macro, const Mapping& mapping, const Field& field,
              const std::string& member, const std::string& result) {
  const Mapped mapped = *mapping.plain(*field.type);
  // `sizeof` refuses a bit-field, but takes a sum.
  macro.raise_if(mapping.misfit_in_ml(mapped, field.is_bit_field ? "(" + member + " + 0)" : member),
                 "Overflow");
  macro.add(result + " = " + mapped.to_ml(member) + ";");
}

void add_store(Statements& macro, const Mapping& mapping, const Field& field,
               const std::string& member, const std::string& value) {
  const Mapped mapped = *mapping.plain(*field.type);
  if (!field.is_bit_field || mapped.range.empty()) {
    macro.raise_if(mapping.misfit_in_c(mapped, value), "Overflow");
    return macro.add(member + " = " + mapped.to_c(value) + ";");
  }
  // A bit-field has no type to cast to, so the value is tried in its place.
  const std::string old = macro.declare(mapped.range, "c_old_" + field.name);
  macro.add(old + " = " + member + ";");
  const std::string tried = macro.declare(mapped.range, "c_new_" + field.name);
  macro.add(tried + " = " + mapped.to_c(value) + ";");
  macro.add(member + " = " + tried + ";");
  macro.when(fmt::format("{}({}, {})", mapping.own("differ"), member, value),
             fmt::format("{{ {} = {}; `raise Overflow`; }}", member, old));
}

}  // namespace

RecordWriter::RecordWriter(const Header& header, const Mapping& mapping, std::size_t record,
                           Names& values)
    : header_(header),
      record_(header.records[record]),
      index_(record),
      mapping_(mapping),
      values_(values),
      value_(mapping.value_name(record)),
      handle_(mapping.handle_name(record)) {}

std::string RecordWriter::types() const {
  std::string text;
  if (!value_.empty()) text += fmt::format("  type {} = {}\n", value_, literal(record_.spelling));
  text += fmt::format("  eqtype {} = {}\n", handle_, literal(record_.spelling + " *"));
  const std::string owner = mapping_.owner_name(index_);
  if (owner.empty()) return text;
  const std::string finaliser =
      fmt::format("if (`self` != NULL && `self`->owns) {}(({} *)`self`->pointer);\nfree(`self`);",
                  mapping_.hints().owned.at(index_), record_.spelling);
  return text + fmt::format("  type {} = {} finalize\n    {}\n", owner,
                            literal("struct " + mapping_.own("owner *")), literal(finaliser));
}

std::string RecordWriter::conversions() {
  const std::string cast = "(" + record_.spelling + " *)";
  std::string text = constant(name("null"), handle_, cast + "0");
  text += primitive(name("address"), {"p : " + handle_}, {"r : pointer"}, "`r` = `p`;", true);
  text +=
      primitive(name("at"), {"p : pointer"}, {"r : " + handle_}, "`r` = " + cast + "`p`;", true);
  const std::string owner = mapping_.owner_name(index_);
  if (owner.empty()) return text;
  text += primitive(name("borrow"), {"x : " + owner}, {"r : " + handle_},
                    "`r` = " + cast + "`x`->pointer;");
  return text + primitive(name("lend"), {"p : " + handle_}, {"r : " + owner},
                          "`r` = " + mapping_.own("own(`p`, 0);\nif (`r` == NULL) `raise Size`;"));
}

std::string RecordWriter::contents(bool is_returned, std::vector<Skipped>& skipped) {
  if (!record_.open) return "";
  std::string text = storage();
  if (is_packable()) text += packing();
  for (const Field& field : record_.fields) {
    const Type& type = *field.type;
    const bool has_parts =
        type.kind == Kind::array || type.kind == Kind::record || field.is_unnamed_record;
    if (mapping_.plain(type) || is_char_array(type)) {
      text += reader(field, false);
      text += writer(field);
      if (is_returned && (record_.is_union || !is_packable() || !field.is_direct)) {
        text += reader(field, true);
      }
    } else if (!has_parts) {
      skipped.push_back({record_.name + "." + field.name, "it is a `" + type.spelling + "`"});
    }
    text += locator(field);
  }
  return text;
}

std::string RecordWriter::storage() {
  const std::string size = "sizeof(" + record_.spelling + ")";
  const std::string self = "p : " + handle_;
  std::string text = constant(name("size"), "int", size);
  text += primitive(name("new"), {}, {"r : " + handle_},
                    fmt::format("`r` = ({} *)calloc(1, {});", record_.spelling, size));
  text += primitive(name("delete"), {self}, {}, "free(`p`);");
  if (value_.empty()) return text;
  text += primitive(name("load"), {self}, {"r : " + value_}, "`r` = *`p`;");
  return text + primitive(name("store"), {self, "x : " + value_}, {}, "*`p` = `x`;");
}

bool RecordWriter::is_packable() const {
  const auto count = std::ranges::count(record_.fields, true, &Field::is_direct);
  const auto crosses = [&](const Field& field) {
    return !field.is_direct || mapping_.plain(*field.type);
  };
  return !value_.empty() && count > 0 && count <= packing_limit &&
         std::ranges::all_of(record_.fields, crosses);
}

/// Between a record that is held by value and the tuple of its own fields. In a union, a member
/// that is zero must not overwrite the one that is meant.
std::string RecordWriter::packing() {
  Names names;
  names.claim("whole");
  std::vector<std::string> slots;
  Statements pack;
  Statements unpack;
  pack.add("memset(&`whole`, 0, sizeof `whole`);");
  for (const Field& field : record_.fields) {
    if (!field.is_direct) continue;
    const std::string slot = names.claim(field.name);
    const std::string member = "`whole`." + field.path;
    slots.push_back(slot + " : " + mapping_.plain(*field.type)->ml);
    if (record_.is_union) {
      pack.add(fmt::format("if (!{0}(&{1}, sizeof {1})) {{", mapping_.own("is_zero"), hole(slot)));
    }
    add_store(pack, mapping_, field, member, hole(slot));
    if (record_.is_union) {
      pack.add("}");
      // All but one member are another's bits, which are no number that could be too large.
      unpack.add(hole(slot) + " = " + mapping_.plain(*field.type)->to_ml(member) + ";");
    } else {
      add_load(unpack, mapping_, field, member, hole(slot));
    }
  }
  const std::string text = primitive(name("make"), slots, {"whole : " + value_}, pack.text());
  return text + primitive(name("fields"), {"whole : " + value_}, slots, unpack.text());
}

std::string RecordWriter::reader(const Field& field, bool by_value) {
  const bool runs_on = is_open_text(*field.type) || std::ranges::count(field.arrays, "") > 0;
  if (by_value && (runs_on || value_.empty())) return "";
  auto [slots, member, macro] = by_value ? access_to(field, "whole : " + value_, "`whole`.")
                                         : access_to(field, "p : " + handle_, "`p`->");
  const bool is_text = is_char_array(*field.type);
  if (!is_text) {
    add_load(macro, mapping_, field, member, "`r`");
  } else if (is_open_text(*field.type)) {
    macro.add("`r` = " + member + ";");
  } else {
    macro.add(fmt::format("`r` = tn_string_from({0}, {1}({0}, sizeof {0}));", member,
                          mapping_.own("text_length")));
  }
  const std::string type = is_text ? "string" : mapping_.plain(*field.type)->ml;
  return primitive(name((by_value ? "read_" : "get_") + field.name), slots, {"r : " + type},
                   macro.text());
}

std::string RecordWriter::writer(const Field& field) {
  if (field.constant || innermost(*field.type).constant || is_open_text(*field.type)) return "";
  auto [slots, member, macro] = access_to(field, "p : " + handle_, "`p`->");
  if (is_char_array(*field.type)) {
    slots.emplace_back("x : string");
    macro.raise_if("(size_t)`x.length` >= sizeof " + member, "Size");
    macro.add(fmt::format("memset({0}, 0, sizeof {0});", member));
    macro.add(fmt::format("memcpy({}, `x`, `x.length`);", member));
  } else {
    slots.push_back("x : " + mapping_.plain(*field.type)->ml);
    add_store(macro, mapping_, field, member, "`x`");
  }
  return primitive(name("set_" + field.name), slots, {}, macro.text());
}

/// The address of a struct or an array inside the record, and the length of the array. In an array
/// of structs, it is each of those that has an address.
std::string RecordWriter::locator(const Field& field) {
  const Type& type = *field.type;
  const bool is_array = type.kind == Kind::array && !field.path.ends_with(']');
  std::string text;
  if (is_array && type.length > 0 && field.arrays.empty()) {
    const std::string array = fmt::format("(({} *)0)->{}", record_.spelling, field.path);
    text = constant(name("length_" + field.name), "int",
                    fmt::format("sizeof {0} / sizeof *{0}", array));
  }
  const bool is_record = type.kind == Kind::record;
  if (!is_record && (!is_array || innermost(type).kind == Kind::record)) return text;
  auto [slots, member, macro] = access_to(field, "p : " + handle_, "`p`->");
  const std::string cast = is_record ? "(" + header_.records[type.record].spelling + " *)" : "";
  macro.add(fmt::format("`r` = {}(void *)(char *)&{};", cast, member));
  const std::string result = is_record ? mapping_.handle_name(type.record) : "pointer";
  return text + primitive(name("locate_" + field.name), slots, {"r : " + result}, macro.text());
}

}  // namespace tenon::bind
