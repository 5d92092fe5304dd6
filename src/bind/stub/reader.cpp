#include "bind/stub/reader.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <set>

#include "bind/clang.hpp"
#include "bind/stub/type_reader.hpp"
#include "support/encoding.hpp"
#include "support/failure.hpp"
#include "support/files.hpp"

namespace tenon::bind::stub {
namespace {

/// The value of a macro such as `12`, `(-1)`, `0x80u` or `(1 << 3)`, from the tokens after its
/// name.
std::optional<long long> whole_number(Words tokens) {
  std::erase_if(tokens, [](const std::string& token) { return token == "(" || token == ")"; });
  if (tokens.size() == 2 && tokens[0] == "-") {
    const std::optional<long long> value = whole_number({tokens[1]});
    return value ? std::optional(-*value) : std::nullopt;
  }
  if (tokens.size() == 3 && tokens[1] == "<<" && whole_number({tokens[0]}) == 1) {
    const long long shift = whole_number({tokens[2]}).value_or(-1);
    return shift >= 0 && shift < 63 ? std::optional(1LL << shift) : std::nullopt;
  }
  if (tokens.size() != 1) return std::nullopt;
  char* end = nullptr;
  errno = 0;
  const long long value = std::strtoll(tokens[0].c_str(), &end, 0);
  const bool is_number = errno == 0 && end != tokens[0].c_str() &&
                         std::string_view(end).find_first_not_of("uUlL") == std::string_view::npos;
  return is_number ? std::optional(value) : std::nullopt;
}

/// One reading of the header, under one set of flags.
class Reading {
 public:
  Reading(const std::string& include, const Words& prerequisites, const Words& flags)
      : unit_(source_for(include, prerequisites), flags),
        top_level_(unit_.declarations()),
        header_{.path = included_file(), .prerequisites = prerequisites},
        types_(header_, top_level_) {
    for (const CompileError& error : unit_.errors()) errors_.push_back(error.message);
    if (!errors_.empty()) return;
    find_own_files();
    for (const CXCursor cursor : top_level_) {
      if (types_.is_own(cursor)) add(cursor);
    }
    settle_functions();
  }

  const CHeader& header() const { return header_; }
  const Words& errors() const { return errors_; }
  /// Whether a definition of its own would clash with the component's.
  bool defines_symbols() const { return defines_symbols_; }
  Words switches() { return types_.text_of(header_.path).macros_tested_for_absence(); }

 private:
  static std::string source_for(const std::string& include, Words includes) {
    includes.push_back(include);
    return "#include " + join_words(includes, "\n#include ") + '\n';
  }

  /// The last that the made-up source includes.
  std::string included_file() const {
    std::string path;
    for (const CXCursor cursor : top_level_) {
      if (cursor.kind != CXCursor_InclusionDirective) continue;
      if (clang_Location_isFromMainFile(clang_getCursorLocation(cursor)) == 0) continue;
      CXFile file = clang_getIncludedFile(cursor);
      path = file != nullptr ? take(clang_getFileName(file)) : "";
    }
    return path;
  }

  /// A header that declares no function stands for those of the user's that it includes, or for
  /// those in the folder of its own name.
  void find_own_files() {
    const std::string family = within(folder_of(header_.path), stem_of(header_.path)) + '/';
    bool has_functions = false;
    Words others;
    for (const CXCursor cursor : top_level_) {
      if (cursor.kind != CXCursor_FunctionDecl) continue;
      const std::string path = extent_of(cursor).path;
      const bool is_users = clang_Location_isInSystemHeader(clang_getCursorLocation(cursor)) == 0;
      if (path == header_.path) {
        has_functions = true;
      } else if ((is_users || path.starts_with(family)) && !contains(others, path)) {
        others.push_back(path);
      }
    }
    types_.own_files = {header_.path};
    append(has_functions ? header_.neighbours : types_.own_files, others);
  }

  void add(CXCursor cursor) {
    if (cursor.kind == CXCursor_FunctionDecl) {
      add_function(cursor);
    } else if (cursor.kind == CXCursor_VarDecl) {
      add_variable(cursor);
    } else if (cursor.kind == CXCursor_MacroDefinition) {
      add_macro(cursor);
    } else if (cursor.kind == CXCursor_EnumDecl) {
      types_.type(clang_getCursorType(cursor), cursor);
    } else if (cursor.kind == CXCursor_TypedefDecl) {
      header_.typedef_comments[name_of(cursor)] = types_.declaration(cursor).comment;
    }
  }

  void note_definition(CXCursor cursor) {
    if (!contains(header_.defined, name_of(cursor))) header_.defined.push_back(name_of(cursor));
    const bool is_inline = clang_Cursor_isFunctionInlined(cursor) != 0;
    if (clang_getCursorLinkage(cursor) == CXLinkage_External && !is_inline) defines_symbols_ = true;
  }

  bool never_returns(CXCursor function) const {
    const Words tokens = unit_.tokens_of(function);
    return contains(tokens, "_Noreturn") || contains(tokens, "noreturn") ||
           take(clang_getTypeSpelling(clang_getCanonicalType(clang_getCursorType(function))))
               .ends_with("__attribute__((noreturn))");
  }

  void add_function(CXCursor cursor) {
    const Extent extent = extent_of(cursor);
    if (types_.text_of(extent.path).has_body(extent.end) ||
        clang_getCursorLinkage(cursor) != CXLinkage_External) {
      note_definition(cursor);
    } else if (seen_.insert(name_of(cursor)).second) {
      header_.functions.push_back({types_.declaration(cursor), never_returns(cursor)});
    }
  }

  void add_variable(CXCursor cursor) {
    if (clang_Cursor_getStorageClass(cursor) != CX_SC_Extern ||
        clang_isCursorDefinition(cursor) != 0) {
      note_definition(cursor);
    } else if (seen_.insert(name_of(cursor)).second) {
      header_.variables.push_back(types_.declaration(cursor));
    }
  }

  void add_macro(CXCursor cursor) {
    const Words tokens = unit_.tokens_of(cursor);
    if (tokens.empty() || clang_Cursor_isMacroFunctionLike(cursor) != 0) return;
    const std::optional<long long> value = whole_number({tokens.begin() + 1, tokens.end()});
    if (!value || !seen_.insert(tokens.front()).second) return;
    const Extent extent = extent_of(cursor);
    // One line between two macros is a comment's, or a blank that separates nothing much.
    const bool is_adjacent = extent.line > last_macro_line_ && extent.line <= last_macro_line_ + 2;
    if (header_.macros.empty() || !is_adjacent) header_.macros.emplace_back();
    last_macro_line_ = extent.line;
    header_.macros.back().push_back(
        {tokens.front(), *value,
         types_.text_of(extent.path).comment_on_part(extent.begin, extent.end)});
  }

  void settle_functions() {
    const auto is_defined = [&](const Declaration& each) {
      return contains(header_.defined, each.name);
    };
    std::erase_if(header_.functions, is_defined);
    std::erase_if(header_.variables, is_defined);
    std::set<std::string> macros;
    for (const CXCursor cursor : top_level_) {
      if (cursor.kind == CXCursor_MacroDefinition) macros.insert(name_of(cursor));
    }
    for (CFunction& each : header_.functions) each.is_also_macro = macros.contains(each.name);
  }

  Unit unit_;
  std::vector<CXCursor> top_level_;
  CHeader header_;
  CTypeReader types_;
  Words errors_;
  std::set<std::string> seen_;
  unsigned last_macro_line_ = 0;
  bool defines_symbols_ = false;
};

std::string include_of(const std::string& header) {
  if (header.find_first_of("\"\n>") != std::string::npos) {
    throw Failure(fmt::format("`#include` cannot spell the name `{}`", header));
  }
  if (!std::filesystem::is_regular_file(header)) return '<' + header + '>';
  if (is_utf16(read_file(header).value_or(""))) {
    throw Failure(fmt::format("`{}` is in UTF-16, which the C compiler cannot read", header));
  }
  return '"' + header + '"';
}

/// A header-only library, as it is when a macro leaves only its declarations.
CHeader without_definitions(Reading& whole, const std::string& include, const Words& flags) {
  for (const std::string& macro : whole.switches()) {
    Words switched = flags;
    switched.push_back("-D" + macro);
    const Reading reading(include, whole.header().prerequisites, switched);
    if (reading.defines_symbols() || reading.header().functions.empty()) continue;
    CHeader header = reading.header();
    header.declarations_switch = macro;
    return header;
  }
  return whole.header();
}

}  // namespace

CHeader read_declarations(const std::string& header, const Words& users_flags) {
  // A component's runtime asks for this, and some declarations depend on it.
  Words compiler_flags{"-D_GNU_SOURCE"};
  append(compiler_flags, users_flags);
  const std::string include = include_of(header);
  // Some headers expect their user to have included these.
  const Words usual{"<stddef.h>", "<stdint.h>", "<stdio.h>"};
  Words errors;
  for (const Words& prerequisites : {Words(), usual}) {
    Reading reading(include, prerequisites, compiler_flags);
    if (reading.header().path.empty()) throw Failure(fmt::format("cannot find `{}`", header));
    if (reading.errors().empty()) {
      return reading.defines_symbols() ? without_definitions(reading, include, compiler_flags)
                                       : reading.header();
    }
    errors = reading.errors();
  }
  constexpr std::size_t most_errors = 20;
  errors.resize(std::min(errors.size(), most_errors));
  throw Failure(fmt::format("`{}` does not compile as C:\n{}", header, join_words(errors, "\n")));
}

}  // namespace tenon::bind::stub
