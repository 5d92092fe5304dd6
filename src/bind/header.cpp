#include "bind/header.hpp"

#include <algorithm>
#include <filesystem>
#include <set>

#include "bind/type_reader.hpp"
#include "c/tree/literal.hpp"
#include "support/encoding.hpp"
#include "support/read_file.hpp"

namespace tenon::bind {
namespace {

constexpr std::string_view probe_prefix = "tenon_probe_";

/// Whether a macro's body can be tried as an expression without upsetting what follows it.
bool is_self_contained(const std::vector<std::string>& tokens) {
  int depth = 0;
  for (const std::string& token : tokens) {
    if (token == "{" || token == "}" || token == ";") return false;
    if (token == "(" || token == "[") ++depth;
    if ((token == ")" || token == "]") && --depth < 0) return false;
  }
  return depth == 0;
}

/// The file of the first `#include`, or null.
CXFile included_file(const std::vector<CXCursor>& declarations) {
  for (const CXCursor cursor : declarations) {
    if (cursor.kind == CXCursor_InclusionDirective) return clang_getIncludedFile(cursor);
  }
  return nullptr;
}

/// The names in the parameter list that a declaration has, itself or through typedefs.
std::vector<std::string> parameter_names(CXCursor declaration) {
  const std::vector<CXCursor> children = children_of(declaration);
  std::vector<std::string> names;
  for (const CXCursor child : children) {
    if (child.kind == CXCursor_ParmDecl) names.push_back(name_of(child));
  }
  if (!names.empty() || children.empty() || children.back().kind != CXCursor_TypeRef) return names;
  return parameter_names(clang_getCursorReferenced(children.back()));
}

/// To read it would be no help, since the C compiler must include it too.
void check_encoding(const std::string& path) {
  if (!is_utf16(read_file(path).value_or(""))) return;
  throw HeaderError(path + ":1:1: error: this header is in UTF-16; save it as UTF-8");
}

class HeaderReader {
 public:
  HeaderReader(const std::string& name, std::vector<std::string> flags)
      : flags_(std::move(flags)), types_(header_.records) {
    const bool is_path = std::filesystem::is_regular_file(name);
    if (!c::is_includable(name) || (!is_path && name.find('>') != std::string::npos)) {
      throw HeaderError(name + ":1:1: error: `#include` cannot name this header");
    }
    include_ = is_path ? "#include \"" + name + "\"\n" : "#include <" + name + ">\n";
    const Unit unit(include_, flags_);
    const std::vector<CXCursor> declarations = unit.declarations();
    file_ = included_file(declarations);
    header_.path = take(clang_getFileName(file_));
    check_encoding(is_path ? name : header_.path);
    check_errors(unit, name);
    for (const CXCursor declaration : declarations) {
      if (declaration.kind == CXCursor_TypedefDecl) types_.note_typedef(declaration);
    }
    for (const CXCursor declaration : declarations) {
      if (is_own(declaration)) read(unit, declaration);
    }
    read_macros();
  }

  Header result() { return std::move(header_); }

 private:
  static void check_errors(const Unit& unit, const std::string& name) {
    std::string messages;
    for (const CompileError& error : unit.errors()) {
      const bool missing = error.line == 1 && error.message.ends_with("file not found");
      if (missing) throw HeaderError(name + ":1:1: error: cannot find this header");
      messages += (messages.empty() ? "" : "\n") + error.message;
    }
    if (!messages.empty()) throw HeaderError(messages);
  }

  bool is_own(CXCursor cursor) const {
    const CXSourceLocation location = clang_getCursorLocation(cursor);
    const CXFile file = place_of(location).file;
    if (file == nullptr) return false;
    if (clang_File_isEqual(file, file_) != 0) return true;
    // A header that is named by its path does not count as the system's, and nor do its siblings.
    return clang_Location_isInSystemHeader(location) == 0;
  }

  void read(const Unit& unit, CXCursor cursor) {
    const std::string name = name_of(cursor);
    if (cursor.kind == CXCursor_FunctionDecl && seen_.insert(name).second) {
      read_function(cursor);
    } else if (cursor.kind == CXCursor_VarDecl && seen_.insert(name).second) {
      header_.variables.push_back({name, types_.read_decayed(clang_getCursorType(cursor))});
    } else if (cursor.kind == CXCursor_MacroDefinition) {
      note_macro(unit, cursor);
    } else {
      read_definition(cursor);
    }
  }

  void read_function(CXCursor cursor) {
    auto type = std::make_shared<Type>(*types_.read(clang_getCursorType(cursor)));
    for (std::size_t index = 0; index < type->parameters.size(); ++index) {
      const CXCursor argument = clang_Cursor_getArgument(cursor, index);
      type->parameters[index].name = name_of(argument);
      type->parameters[index].inner_names = parameter_names(argument);
    }
    header_.functions.push_back({name_of(cursor), std::move(type)});
  }

  /// Reads a struct, a union or an enumeration, and those inside it.
  void read_definition(CXCursor cursor) {
    if (cursor.kind == CXCursor_EnumConstantDecl && seen_.insert(name_of(cursor)).second) {
      header_.constants.push_back({name_of(cursor), types_.read(clang_getCursorType(cursor))});
    }
    const bool is_record = cursor.kind == CXCursor_StructDecl || cursor.kind == CXCursor_UnionDecl;
    if (!is_record && cursor.kind != CXCursor_EnumDecl) return;
    std::vector<Declaration> fields;
    for (const CXCursor member : children_of(cursor)) {
      read_definition(member);
      if (member.kind != CXCursor_FieldDecl || name_of(member).empty()) continue;
      fields.push_back({name_of(member), types_.read(clang_getCursorType(member))});
    }
    if (!is_record || clang_isCursorDefinition(cursor) == 0) return;
    const auto type = types_.read(clang_getCursorType(cursor));
    if (type->kind != Type::Kind::record) return;
    header_.records[type->record].open = true;
    header_.records[type->record].fields = std::move(fields);
  }

  void note_macro(const Unit& unit, CXCursor cursor) {
    const std::string name = name_of(cursor);
    const std::vector<std::string> tokens = unit.tokens_of(cursor);
    if (tokens.size() < 2 || std::count(macros_.begin(), macros_.end(), name) > 0) return;
    if (clang_Cursor_isMacroFunctionLike(cursor) != 0) {
      header_.skipped.push_back({name, "a macro with parameters has no type"});
    } else if (is_self_contained(tokens)) {
      macros_.push_back(name);
    }
  }

  /// The compiler says which macros are constants, and of what type, when each initialises a
  /// variable on a line of its own.
  void read_macros() {
    std::erase_if(macros_, [&](const std::string& name) { return seen_.contains(name); });
    std::string probes = include_;
    for (std::size_t index = 0; index < macros_.size(); ++index) {
      probes += "static __auto_type " + std::string(probe_prefix) + std::to_string(index) + " = (" +
                macros_[index] + ");\n";
    }
    const Unit unit(probes, flags_);
    std::set<unsigned> failed;
    for (const CompileError& error : unit.errors()) failed.insert(error.line);
    for (const CXCursor probe : unit.declarations()) {
      const std::string name = name_of(probe);
      if (probe.kind != CXCursor_VarDecl || !name.starts_with(probe_prefix)) continue;
      if (failed.contains(place_of(clang_getCursorLocation(probe)).line)) continue;
      const std::string& macro = macros_.at(std::stoul(name.substr(probe_prefix.size())));
      header_.constants.push_back(
          {macro, types_.read(clang_getCanonicalType(clang_getCursorType(probe)))});
      seen_.insert(macro);
    }
    for (const std::string& macro : macros_) {
      if (!seen_.contains(macro)) header_.skipped.push_back({macro, "this macro is no constant"});
    }
  }

  std::vector<std::string> flags_;
  std::string include_;
  Header header_;
  TypeReader types_;
  CXFile file_ = nullptr;
  std::set<std::string> seen_;
  std::vector<std::string> macros_;
};

}  // namespace

Header read_header(const std::string& name, const std::vector<std::string>& flags) {
  return HeaderReader(name, flags).result();
}

}  // namespace tenon::bind
