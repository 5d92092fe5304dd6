#include "bind/clang.hpp"

#include "bind/header.hpp"

namespace tenon::bind {
namespace {

constexpr const char* unit_name = "tenon-bind.c";

}  // namespace

std::string take(CXString string) {
  const char* text = clang_getCString(string);
  std::string copy = text != nullptr ? text : "";
  clang_disposeString(string);
  return copy;
}

std::string name_of(CXCursor cursor) {
  return take(clang_getCursorSpelling(cursor));
}

std::vector<CXCursor> children_of(CXCursor cursor) {
  std::vector<CXCursor> children;
  const auto collect = [](CXCursor child, CXCursor, CXClientData list) {
    static_cast<std::vector<CXCursor>*>(list)->push_back(child);
    return CXChildVisit_Continue;
  };
  clang_visitChildren(cursor, collect, &children);
  return children;
}

Place place_of(CXSourceLocation location) {
  Place place;
  clang_getExpansionLocation(location, &place.file, &place.line, nullptr, nullptr);
  return place;
}

Unit::Unit(const std::string& text, const std::vector<std::string>& flags, Bodies bodies)
    : index_(clang_createIndex(0, 0)) {
  std::vector<const char*> arguments{"-ferror-limit=0", "-fno-builtin"};
  for (const std::string& flag : flags) arguments.push_back(flag.c_str());
  CXUnsavedFile source{unit_name, text.c_str(), text.size()};
  unsigned options = CXTranslationUnit_DetailedPreprocessingRecord;
  if (bodies == Bodies::skipped) options |= CXTranslationUnit_SkipFunctionBodies;
  unit_ = clang_parseTranslationUnit(index_, unit_name, arguments.data(),
                                     static_cast<int>(arguments.size()), &source, 1, options);
  if (unit_ != nullptr) return;
  clang_disposeIndex(index_);
  throw HeaderError("tenon: error: libclang could not start with these flags");
}

Unit::~Unit() {
  clang_disposeTranslationUnit(unit_);
  clang_disposeIndex(index_);
}

std::vector<CXCursor> Unit::declarations() const {
  return children_of(clang_getTranslationUnitCursor(unit_));
}

std::vector<CompileError> Unit::errors() const {
  std::vector<CompileError> found;
  // libclang may build this set anew each time that the unit is asked, so it is asked once.
  const CXDiagnosticSet all = clang_getDiagnosticSetFromTU(unit_);
  for (unsigned index = 0; index < clang_getNumDiagnosticsInSet(all); ++index) {
    CXDiagnostic diagnostic = clang_getDiagnosticInSet(all, index);
    if (clang_getDiagnosticSeverity(diagnostic) >= CXDiagnostic_Error) {
      const Place place = place_of(clang_getDiagnosticLocation(diagnostic));
      const bool own = take(clang_getFileName(place.file)) == unit_name;
      const unsigned form = CXDiagnostic_DisplaySourceLocation | CXDiagnostic_DisplayColumn;
      found.push_back({own ? place.line : 0, take(clang_formatDiagnostic(diagnostic, form))});
    }
    clang_disposeDiagnostic(diagnostic);
  }
  return found;
}

std::vector<std::string> Unit::tokens_of(CXCursor cursor) const {
  CXToken* tokens = nullptr;
  unsigned count = 0;
  clang_tokenize(unit_, clang_getCursorExtent(cursor), &tokens, &count);
  std::vector<std::string> spellings;
  for (unsigned index = 0; index < count; ++index) {
    if (clang_getTokenKind(tokens[index]) == CXToken_Comment) continue;
    spellings.push_back(take(clang_getTokenSpelling(unit_, tokens[index])));
  }
  clang_disposeTokens(unit_, tokens, count);
  return spellings;
}

}  // namespace tenon::bind
