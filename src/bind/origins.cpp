#include "bind/origins.hpp"

#include <algorithm>
#include <filesystem>

namespace tenon::bind {
namespace {

struct Inclusion {
  std::string from;
  std::string file;
  /// What stands between the quotes or the brackets.
  std::string written;
  bool is_quoted;
  bool from_system;
};

std::string file_name(CXFile file) {
  if (file == nullptr) return "";
  const std::string real = take(clang_File_tryGetRealPathName(file));
  return real.empty() ? take(clang_getFileName(file)) : real;
}

std::string file_of(CXCursor cursor) {
  return file_name(place_of(clang_getCursorLocation(cursor)).file);
}

bool is_quoted(CXCursor directive) {
  const CXTranslationUnit unit = clang_Cursor_getTranslationUnit(directive);
  CXToken* tokens = nullptr;
  unsigned count = 0;
  clang_tokenize(unit, clang_getCursorExtent(directive), &tokens, &count);
  const bool quoted = count > 2 && clang_getTokenKind(tokens[2]) == CXToken_Literal;
  clang_disposeTokens(unit, tokens, count);
  return quoted;
}

/// To clang, a header that is named by its path or found through `-I` is never the system's.
bool is_installed(CXCursor cursor) {
  const std::string file = file_of(cursor);
  return clang_Location_isInSystemHeader(clang_getCursorLocation(cursor)) != 0 ||
         file.starts_with("/usr/include/") || file.starts_with("/usr/local/include/");
}

/// Whether the file is one that nobody is meant to include but its includer's library.
bool is_part(const Inclusion& inclusion) {
  namespace fs = std::filesystem;
  const fs::path from = inclusion.from;
  const std::string folder = fs::path(inclusion.written).begin()->string();
  if (inclusion.is_quoted || inclusion.written.starts_with(from.stem().string())) return true;
  if (folder == "bits" || folder == "asm" || folder == "asm-generic") return true;
  if (folder == "linux") return from.parent_path().filename() == "bits";
  return folder != "sys" && folder == from.parent_path().filename();
}

Origin origin_through(const Inclusion& inclusion, Origin from) {
  if (from == Origin::foreign || !inclusion.from_system) return Origin::foreign;
  return from != Origin::included && is_part(inclusion) ? Origin::part : Origin::included;
}

}  // namespace

Origins::Origins(const std::vector<CXCursor>& declarations) {
  std::vector<Inclusion> inclusions;
  for (const CXCursor cursor : declarations) {
    const CXSourceLocation location = clang_getCursorLocation(cursor);
    const bool is_own_text = clang_Location_isFromMainFile(location) != 0;
    if (!is_own_text && clang_Location_isInSystemHeader(location) == 0) {
      origins_[file_of(cursor)] = Origin::named;
    }
    if (cursor.kind != CXCursor_InclusionDirective) continue;
    const std::string file = file_name(clang_getIncludedFile(cursor));
    if (is_own_text) {
      named_.push_back(file);
      origins_[file] = Origin::named;
    } else if (!file.empty()) {
      inclusions.push_back(
          {file_of(cursor), file, name_of(cursor), is_quoted(cursor), is_installed(cursor)});
    }
  }
  origins_.erase("");
  // A file's own inclusions are listed only where it is first read, which may be from afar.
  for (bool changed = true; changed;) {
    changed = false;
    for (const Inclusion& inclusion : inclusions) {
      const Origin from = origins_.emplace(inclusion.from, Origin::foreign).first->second;
      Origin& known = origins_.emplace(inclusion.file, Origin::foreign).first->second;
      const Origin found = origin_through(inclusion, from);
      changed |= found < known;
      known = std::min(known, found);
    }
  }
}

Origin Origins::of(CXCursor cursor) const {
  const std::string file = file_of(cursor);
  const auto found = origins_.find(file);
  if (found == origins_.end()) return Origin::foreign;
  // Another compiler has other such files.
  const bool is_clangs = file.find("/lib/clang/") != std::string::npos;
  return is_clangs && found->second != Origin::named ? Origin::foreign : found->second;
}

}  // namespace tenon::bind
