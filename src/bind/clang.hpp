#pragma once

#include <clang-c/Index.h>

#include <string>
#include <vector>

/// A thin layer over libclang's C interface.
namespace tenon::bind {

/// Also disposes of the string.
std::string take(CXString string);
std::string name_of(CXCursor cursor);
std::vector<CXCursor> children_of(CXCursor cursor);

struct Place {
  CXFile file = nullptr;
  unsigned line = 0;
};

/// Inside a macro, this is where the macro was used.
Place place_of(CXSourceLocation location);

struct CompileError {
  /// In the text that the unit was made from; zero if in a header.
  unsigned line;
  std::string message;
};

/// A piece of C, parsed.
class Unit {
 public:
  enum class Bodies { skipped, parsed };

  Unit(const std::string& text, const std::vector<std::string>& flags,
       Bodies bodies = Bodies::skipped);
  ~Unit();
  Unit(const Unit&) = delete;
  Unit& operator=(const Unit&) = delete;

  std::vector<CXCursor> declarations() const;
  std::vector<CompileError> errors() const;
  std::vector<std::string> tokens_of(CXCursor cursor) const;

 private:
  CXIndex index_;
  CXTranslationUnit unit_ = nullptr;
};

}  // namespace tenon::bind
