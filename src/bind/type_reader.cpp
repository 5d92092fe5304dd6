#include "bind/type_reader.hpp"

#include <algorithm>

namespace tenon::bind {
namespace {

using Kind = Type::Kind;

std::string identity_of(CXCursor declaration) {
  return take(clang_getCursorUSR(declaration));
}

/// C89 has no `restrict`, and no cast needs it.
std::string spelling_of(CXType type) {
  std::string spelling = take(clang_getTypeSpelling(type));
  for (const std::string_view qualifier : {"*restrict", "*__restrict"}) {
    for (auto at = spelling.find(qualifier); at != spelling.npos; at = spelling.find(qualifier)) {
      spelling.replace(at, qualifier.size(), "*");
    }
  }
  return spelling;
}

Kind kind_of(CXTypeKind kind) {
  if (kind == CXType_Void) return Kind::nothing;
  if (kind == CXType_Bool) return Kind::boolean;
  if (kind == CXType_Char_S || kind == CXType_Char_U) return Kind::character;
  if (kind == CXType_Int128 || kind == CXType_UInt128) return Kind::unsupported;
  if (kind >= CXType_UChar && kind <= CXType_LongLong) return Kind::integer;
  if (kind >= CXType_Float && kind <= CXType_LongDouble) return Kind::real;
  if (kind == CXType_Enum) return Kind::enumeration;
  if (kind == CXType_Record) return Kind::record;
  if (kind == CXType_Pointer) return Kind::pointer;
  if (kind == CXType_ConstantArray || kind == CXType_IncompleteArray) return Kind::array;
  if (kind == CXType_FunctionProto || kind == CXType_FunctionNoProto) return Kind::function;
  return Kind::unsupported;
}

/// Looks through typedefs only as far as is needed to see the type's form, so that its parts keep
/// the names by which portable code must spell them.
CXType peel(CXType type) {
  while (type.kind == CXType_Typedef || type.kind == CXType_Elaborated) {
    type = type.kind == CXType_Elaborated
               ? clang_Type_getNamedType(type)
               : clang_getTypedefDeclUnderlyingType(clang_getTypeDeclaration(type));
  }
  const CXType canonical = clang_getCanonicalType(type);
  return type.kind == canonical.kind ? type : canonical;
}

std::vector<std::string> aliases_of(CXType type) {
  std::vector<std::string> aliases;
  while (type.kind == CXType_Typedef) {
    const CXCursor declaration = clang_getTypeDeclaration(type);
    aliases.push_back(name_of(declaration));
    type = clang_getTypedefDeclUnderlyingType(declaration);
  }
  return aliases;
}

}  // namespace

CXType element_of(CXType array) {
  return clang_getArrayElementType(peel(array));
}

void TypeReader::note_typedef(CXCursor declaration) {
  const CXType named = clang_getCanonicalType(clang_getTypedefDeclUnderlyingType(declaration));
  if (named.kind != CXType_Record || clang_isConstQualifiedType(named) != 0) return;
  typedefs_.emplace(identity_of(clang_getTypeDeclaration(named)), name_of(declaration));
}

std::size_t TypeReader::record_of(CXCursor declaration) {
  const std::string identity = identity_of(declaration);
  const auto [place, added] = places_.emplace(identity, records_.size());
  if (!added) return place->second;
  declarations_.push_back(declaration);
  const bool is_union = declaration.kind == CXCursor_UnionDecl;
  const auto alias = typedefs_.find(identity);
  if (alias != typedefs_.end()) {
    records_.push_back({alias->second, alias->second, is_union});
  } else {
    const char* keyword = is_union ? "union " : "struct ";
    records_.push_back({name_of(declaration), keyword + name_of(declaration), is_union});
  }
  return place->second;
}

std::shared_ptr<const Type> TypeReader::read(CXType written) {
  const CXType canonical = clang_getCanonicalType(written);
  auto type = std::make_shared<Type>();
  type->kind = kind_of(canonical.kind);
  type->spelling = spelling_of(written);
  type->aliases = aliases_of(written);
  type->is_long = canonical.kind == CXType_Long || canonical.kind == CXType_ULong;
  type->length = std::max(clang_getArraySize(canonical), 0LL);
  type->constant = clang_isConstQualifiedType(canonical) != 0;
  type->is_signed = canonical.kind >= CXType_Char_S && canonical.kind <= CXType_Int128;
  if (type->kind == Kind::integer || type->kind == Kind::real || type->kind == Kind::enumeration) {
    type->bytes = clang_Type_getSizeOf(canonical);
  }
  if (type->kind == Kind::pointer) type->target = read(clang_getPointeeType(peel(written)));
  if (type->kind == Kind::array) type->target = read(element_of(written));
  if (type->kind == Kind::function) read_function(peel(written), *type);
  if (type->kind == Kind::record) read_record(canonical, *type);
  return type;
}

std::shared_ptr<const Type> TypeReader::read_decayed(CXType written) {
  const CXType form = peel(written);
  const CXType element = clang_getArrayElementType(form);
  const bool is_function = kind_of(form.kind) == Kind::function;
  if (element.kind == CXType_Invalid && !is_function) return read(written);
  const auto target = read(is_function ? written : element);
  if (target->spelling.find("va_list") != std::string::npos) {
    return std::make_shared<Type>(Type{.spelling = "va_list"});
  }
  // A type with brackets has no spelling that a star can simply follow.
  if (target->spelling.find_first_of("[(") != std::string::npos) {
    return std::make_shared<Type>(Type{.spelling = take(clang_getTypeSpelling(written))});
  }
  return std::make_shared<Type>(Type{.kind = Kind::pointer,
                                     .spelling = target->spelling + " *",
                                     .length = std::max(clang_getArraySize(form), 0LL),
                                     .target = target});
}

void TypeReader::read_function(CXType function, Type& type) {
  type.target = read(clang_getResultType(function));
  type.variadic =
      function.kind == CXType_FunctionProto && clang_isFunctionTypeVariadic(function) != 0;
  for (int index = 0; index < clang_getNumArgTypes(function); ++index) {
    type.parameters.push_back({"", read_decayed(clang_getArgType(function, index))});
  }
}

void TypeReader::read_record(CXType record, Type& type) {
  const CXCursor declaration = clang_getTypeDeclaration(record);
  const bool named = !name_of(declaration).empty() || typedefs_.contains(identity_of(declaration));
  if (named && !name_of(declaration).starts_with("__va_list")) {
    type.record = record_of(declaration);
  } else {
    type.kind = Kind::unsupported;
  }
}

}  // namespace tenon::bind
