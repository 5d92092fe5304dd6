#include "bind/fields.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

namespace tenon::bind {
namespace {

/// These include each anonymous struct or union, as a field without a name.
std::vector<CXCursor> fields_of(CXType record) {
  std::vector<CXCursor> fields;
  const auto collect = [](CXCursor field, CXClientData list) {
    static_cast<std::vector<CXCursor>*>(list)->push_back(field);
    return CXVisit_Continue;
  };
  const CXType canonical = clang_getCanonicalType(record);
  if (canonical.kind == CXType_Record) clang_Type_visitFields(canonical, collect, &fields);
  return fields;
}

std::optional<CXCursor> field_named(CXType record, const std::string& name) {
  for (const CXCursor field : fields_of(record)) {
    if (name_of(field) == name) return field;
    if (!name_of(field).empty()) continue;
    if (const auto inner = field_named(clang_getCursorType(field), name)) return inner;
  }
  return std::nullopt;
}

/// The field that a macro such as `a.b.c` leads to.
std::optional<CXCursor> field_through(CXType record, const Macro& macro) {
  const std::vector<std::string>& body = macro.body;
  if (macro.has_parameters || body.size() < 3 || body.size() % 2 == 0) return std::nullopt;
  std::optional<CXCursor> field;
  for (std::size_t at = 0; at < body.size(); at += 2) {
    if (at > 0 && body[at - 1] != ".") return std::nullopt;
    field = field_named(field ? clang_getCursorType(*field) : record, body[at]);
    if (!field) break;
  }
  return field;
}

bool has_constant(CXType type) {
  const CXType canonical = clang_getCanonicalType(type);
  if (clang_isConstQualifiedType(canonical) != 0) return true;
  const CXType element = clang_getArrayElementType(canonical);
  if (element.kind != CXType_Invalid) return has_constant(element);
  return std::ranges::any_of(fields_of(canonical), [](CXCursor field) {
    return has_constant(clang_getCursorType(field));
  });
}

class MemberReader {
 public:
  MemberReader(TypeReader& types, const std::vector<Macro>& macros)
      : types_(types), macros_(macros) {}

  Members read(CXType record) {
    for (const Macro& macro : macros_) {
      if (const auto field = field_through(record, macro)) shorthands_.emplace(macro.name, *field);
    }
    add_fields(record, {.name = "", .path = "", .is_direct = true});
    for (const auto& [name, field] : shorthands_) {
      add(clang_getCursorType(field),
          {.name = name, .path = name, .is_bit_field = clang_Cursor_isBitField(field) != 0});
    }
    members_.assignable = !has_constant(record);
    return std::move(members_);
  }

 private:
  bool is_macro(const std::string& name) const {
    const auto macro = std::ranges::find(macros_, name, &Macro::name);
    return macro != macros_.end() && !macro->has_parameters && macro->body != std::vector{name};
  }

  void add_fields(CXType record, const Field& around) {
    for (const CXCursor cursor : fields_of(record)) {
      const std::string name = name_of(cursor);
      Field field = around;
      field.is_direct = around.is_direct && !name.empty();
      if (name.empty()) {
        add_fields(clang_getCursorType(cursor), field);
        continue;
      }
      field.name += (around.name.empty() ? "" : "_") + name;
      field.path += (around.path.empty() ? "" : ".") + name;
      field.is_bit_field = clang_Cursor_isBitField(cursor) != 0;
      const auto shorthand = shorthands_.find(name);
      if (!is_macro(name)) {
        add(clang_getCursorType(cursor), field);
      } else if (shorthand == shorthands_.end() ||
                 clang_equalCursors(shorthand->second, cursor) == 0) {
        members_.hidden.push_back(field.name);
      }
    }
  }

  void add(CXType type, Field field) {
    field.type = types_.read(type);
    field.constant |= field.type->constant;
    field.is_unnamed_record = clang_getCanonicalType(type).kind == CXType_Record &&
                              field.type->kind != Type::Kind::record;
    members_.fields.push_back(field);
    field.is_direct = false;
    if (field.is_unnamed_record) add_fields(type, field);
    if (field.type->kind != Type::Kind::array) return;
    if (field.type->target->kind == Type::Kind::character) return;
    field.arrays.push_back(field.type->length > 0 ? field.path : "");
    field.path += fmt::format("[`i{}`]", field.arrays.size());
    add(element_of(type), field);
  }

  TypeReader& types_;
  const std::vector<Macro>& macros_;
  std::map<std::string, CXCursor> shorthands_;
  Members members_;
};

}  // namespace

Members read_members(CXType record, TypeReader& types, const std::vector<Macro>& macros) {
  return MemberReader(types, macros).read(record);
}

}  // namespace tenon::bind
