#include "bind/stub/type_reader.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "bind/clang.hpp"
#include "bind/stub/wording.hpp"
#include "support/files.hpp"

namespace tenon::bind::stub {
namespace {

Kind kind_of(CXType canonical) {
  switch (canonical.kind) {
    case CXType_Void:
      return Kind::nothing;
    case CXType_Bool:
      return Kind::boolean;
    case CXType_Char_S:
    case CXType_Char_U:
      return Kind::character;
    case CXType_Float:
    case CXType_Double:
    case CXType_LongDouble:
      return Kind::real;
    case CXType_Enum:
      return Kind::enumeration;
    case CXType_Record:
      return Kind::record;
    case CXType_Pointer:
      return Kind::pointer;
    case CXType_ConstantArray:
    case CXType_IncompleteArray:
    case CXType_VariableArray:
      return Kind::array;
    case CXType_FunctionProto:
    case CXType_FunctionNoProto:
      return Kind::function;
    default:
      const bool is_integer = canonical.kind >= CXType_UChar && canonical.kind <= CXType_LongLong;
      return is_integer && canonical.kind != CXType_UInt128 ? Kind::integer : Kind::other;
  }
}

std::string unqualified_spelling(CXType type) {
  std::string spelling = take(clang_getTypeSpelling(type));
  for (const std::string_view qualifier : {"const ", "volatile "}) {
    if (spelling.starts_with(qualifier)) spelling.erase(0, qualifier.size());
  }
  return spelling;
}

/// A type beneath its typedefs.
struct BareType {
  CXType type;
  CXCursor declarer;
  Words typedefs{};
};

BareType without_typedefs(CXType written, CXCursor declarer) {
  BareType bare{written, declarer};
  while (bare.type.kind == CXType_Typedef || bare.type.kind == CXType_Elaborated) {
    if (bare.type.kind == CXType_Elaborated) {
      bare.type = clang_Type_getNamedType(bare.type);
      continue;
    }
    bare.declarer = clang_getTypeDeclaration(bare.type);
    bare.typedefs.push_back(name_of(bare.declarer));
    bare.type = clang_getTypedefDeclUnderlyingType(bare.declarer);
  }
  const CXType canonical = clang_getCanonicalType(bare.type);
  if (bare.type.kind != canonical.kind) bare.type = canonical;
  return bare;
}

std::vector<CXCursor> children_of_kind(CXCursor cursor, CXCursorKind kind) {
  std::vector<CXCursor> children = children_of(cursor);
  std::erase_if(children, [&](CXCursor child) { return child.kind != kind; });
  return children;
}

/// Unlike the children, these include a member that has no name.
std::vector<CXCursor> members_of(CXType record) {
  std::vector<CXCursor> members;
  const auto collect = [](CXCursor member, CXClientData list) {
    static_cast<std::vector<CXCursor>*>(list)->push_back(member);
    return CXVisit_Continue;
  };
  clang_Type_visitFields(record, collect, &members);
  return members;
}

/// `typedef void *voidp` is no type of its own, as `typedef void *queue` is.
bool names_any_pointer(const std::string& alias) {
  return alias.empty() || says(alias, {"void", "ptr", "pointer", "addr", "data", "malloc"});
}

}  // namespace

Extent extent_of(CXCursor cursor) {
  const CXSourceRange range = clang_getCursorExtent(cursor);
  Extent extent;
  CXFile file = nullptr;
  clang_getExpansionLocation(clang_getRangeStart(range), &file, &extent.line, nullptr,
                             &extent.begin);
  clang_getExpansionLocation(clang_getRangeEnd(range), nullptr, nullptr, nullptr, &extent.end);
  if (file != nullptr) extent.path = take(clang_getFileName(file));
  return extent;
}

CTypeReader::CTypeReader(CHeader& header, const std::vector<CXCursor>& top_level)
    : header_(header) {
  for (const CXCursor cursor : top_level) {
    if (cursor.kind == CXCursor_MacroDefinition && name_of(cursor) == "bool")
      has_bool_macro_ = true;
    if (cursor.kind != CXCursor_TypedefDecl) continue;
    const CXType named = clang_getCanonicalType(clang_getCursorType(cursor));
    const bool is_tag = named.kind == CXType_Record || named.kind == CXType_Enum;
    if (!is_tag || clang_isConstQualifiedType(named) != 0) continue;
    std::string& name = tags_[index_of(clang_getTypeDeclaration(named))].typedef_name;
    if (name.empty() || name.starts_with('_')) name = name_of(cursor);
  }
}

const HeaderText& CTypeReader::text_of(const std::string& path) {
  if (const auto found = texts_.find(path); found != texts_.end()) return found->second;
  return texts_.try_emplace(path, read_file(path).value_or("")).first->second;
}

std::string CTypeReader::comment_on(CXCursor cursor) {
  const Extent extent = extent_of(cursor);
  const HeaderText& text = text_of(extent.path);
  const bool is_part = cursor.kind == CXCursor_FieldDecl || cursor.kind == CXCursor_ParmDecl ||
                       cursor.kind == CXCursor_EnumConstantDecl;
  if (is_part) return text.comment_on_part(extent.begin, extent.end);
  return text.comment_on_declaration(extent.begin, text.end_of_declaration(extent.end));
}

Declaration CTypeReader::declaration(CXCursor cursor) {
  std::string name = name_of(cursor);
  // Later versions of libclang describe a member that has no name.
  if (name.find(' ') != std::string::npos) name.clear();
  return {name, type(clang_getCursorType(cursor), cursor), comment_on(cursor)};
}

CType CTypeReader::type(CXType written, CXCursor declarer) {
  const CXType canonical = clang_getCanonicalType(written);
  const BareType bare = without_typedefs(written, declarer);
  CType type;
  // `va_list` is an array on some machines, and must not be taken for one.
  if (!contains(bare.typedefs, "__builtin_va_list")) type.kind = kind_of(canonical);
  if (!bare.typedefs.empty()) type.alias = bare.typedefs.front();
  type.is_const = clang_isConstQualifiedType(canonical) != 0;
  type.is_volatile = clang_isVolatileQualifiedType(canonical) != 0;
  if (type.is(Kind::record) || type.is(Kind::enumeration)) {
    read_tag(canonical, type);
  } else if (type.is(Kind::pointer)) {
    read_pointer(bare.type, bare.declarer, type);
  } else if (type.is(Kind::array)) {
    read_array(bare.type, bare.declarer, type);
  } else if (type.is(Kind::function)) {
    read_function(bare.type, bare.declarer, type);
  } else {
    type.name = type.alias.empty() ? unqualified_spelling(canonical) : type.alias;
    if (type.name == "_Bool" && has_bool_macro_) type.name = "bool";
    if (type.is(Kind::nothing) && !names_any_pointer(type.alias)) type.key = type.alias;
    type.is_signed = canonical.kind >= CXType_Char_S;
    type.size = clang_Type_getSizeOf(canonical);
  }
  return type;
}

/// A clause's prototype must show each star that leads to data, so most typedefs are spelt out.
void CTypeReader::read_pointer(CXType bare, CXCursor declarer, CType& type) {
  CType pointee = this->type(clang_getPointeeType(bare), declarer);
  const bool is_own_void = pointee.is(Kind::nothing) && !names_any_pointer(type.alias);
  if (is_own_void && pointee.key.empty()) pointee.key = type.alias;
  const bool is_opaque = pointee.is(Kind::record) &&
                         (pointee.name.empty() || !header_.records[pointee.key].is_complete);
  if (is_own_void || is_opaque || pointee.is(Kind::function)) type.name = type.alias;
  type.inner = std::make_shared<CType>(std::move(pointee));
}

void CTypeReader::read_array(CXType bare, CXCursor declarer, CType& type) {
  CType element = this->type(clang_getArrayElementType(bare), declarer);
  element.is_const = element.is_const || type.is_const;
  type.is_const = element.is_const;
  type.size = clang_getArraySize(bare);
  type.inner = std::make_shared<CType>(std::move(element));
}

void CTypeReader::read_function(CXType bare, CXCursor declarer, CType& type) {
  CType result = this->type(clang_getResultType(bare), clang_getNullCursor());
  if (result.is(Kind::nothing)) result.name = "void";
  if (result.points_to(Kind::function)) {
    // A clause's prototype can have this result only by a name.
    CType named = *result.inner;
    named.name = named.alias;
    result.inner = std::make_shared<CType>(std::move(named));
  }
  type.inner = std::make_shared<CType>(std::move(result));
  type.is_variadic = clang_isFunctionTypeVariadic(bare) != 0;
  const std::vector<CXCursor> named = clang_Cursor_isNull(declarer) != 0
                                          ? std::vector<CXCursor>()
                                          : children_of_kind(declarer, CXCursor_ParmDecl);
  const auto count = static_cast<unsigned>(std::max(clang_getNumArgTypes(bare), 0));
  for (unsigned index = 0; index < count; ++index) {
    Declaration parameter =
        named.size() == count
            ? declaration(named[index])
            : Declaration{"", this->type(clang_getArgType(bare, index), clang_getNullCursor())};
    // C passes a function, and an array of arrays, as a pointer.
    CType& passed = parameter.type;
    if (passed.is(Kind::function)) {
      passed.inner = std::make_shared<CType>(std::exchange(passed, CType()));
      passed.kind = Kind::pointer;
    } else if (passed.points_to(Kind::array)) {
      passed.kind = Kind::pointer;
    }
    if (!passed.is(Kind::array)) passed.is_const = passed.is_volatile = false;
    type.parameters.push_back(std::move(parameter));
  }
}

std::size_t CTypeReader::index_of(CXCursor declaration) {
  const CXCursor first = clang_getCanonicalCursor(declaration);
  for (std::size_t index = 0; index < tags_.size(); ++index) {
    if (clang_equalCursors(tags_[index].declaration, first) != 0) return index;
  }
  tags_.push_back({first});
  return tags_.size() - 1;
}

void CTypeReader::read_tag(CXType canonical, CType& type) {
  const CXCursor declaration = clang_getTypeDeclaration(canonical);
  const std::size_t index = index_of(declaration);
  type.key = fmt::format("{:06}", index);
  type.name = tags_[index].typedef_name;
  if (type.name.empty()) type.name = unqualified_spelling(canonical);
  if (type.name.find('(') != std::string::npos) type.name.clear();
  if (std::exchange(tags_[index].is_read, true)) return;
  if (type.is(Kind::enumeration)) {
    header_.enums[type.key] = read_enum(declaration, type.name);
    return;
  }
  // A pointer among its members asks this.
  header_.records[type.key].is_complete = clang_isCursorDefinition(declaration) != 0;
  header_.records[type.key] = read_record(declaration, type.name);
}

CRecord CTypeReader::read_record(CXCursor declaration, const std::string& spelling) {
  const bool is_system = clang_Location_isInSystemHeader(clang_getCursorLocation(declaration)) != 0;
  CRecord record{.spelling = spelling,
                 .comment = comment_on(declaration),
                 .is_union = declaration.kind == CXCursor_UnionDecl,
                 .is_complete = clang_isCursorDefinition(declaration) != 0,
                 .is_foreign = is_system && !is_own(declaration)};
  if (!record.is_complete) return record;
  for (const CXCursor member : members_of(clang_getCursorType(declaration))) {
    Declaration read = this->declaration(member);
    const bool is_padding = read.name.empty() && !read.type.is(Kind::record);
    if (!is_padding) record.members.push_back(std::move(read));
  }
  return record;
}

CEnum CTypeReader::read_enum(CXCursor declaration, const std::string& spelling) {
  CEnum read{
      .spelling = spelling, .comment = comment_on(declaration), .is_own = is_own(declaration)};
  for (const CXCursor each : children_of_kind(declaration, CXCursor_EnumConstantDecl)) {
    read.constants.push_back(
        {name_of(each), clang_getEnumConstantDeclValue(each), comment_on(each)});
  }
  return read;
}

}  // namespace tenon::bind::stub
