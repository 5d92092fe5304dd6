#pragma once

#include <clang-c/Index.h>

#include <functional>

#include "bind/stub/declarations.hpp"
#include "bind/stub/header_text.hpp"

namespace tenon::bind::stub {

/// Where a declaration's text is. Inside a macro, this is where the macro was used.
struct Extent {
  std::string path;
  unsigned line = 0;
  unsigned begin = 0;
  unsigned end = 0;
};

Extent extent_of(CXCursor cursor);

/// Turns libclang's types into `CType`s, and adds each struct and enum that it meets to a header.
class CTypeReader {
 public:
  CTypeReader(CHeader& header, const std::vector<CXCursor>& top_level);

  Declaration declaration(CXCursor cursor);
  /// `declarer` has the names of a function's parameters.
  CType type(CXType written, CXCursor declarer);

  const HeaderText& text_of(const std::string& path);
  bool is_own(CXCursor cursor) const { return contains(own_files, extent_of(cursor).path); }

  /// The files whose declarations are to be implemented.
  Words own_files;

 private:
  struct Tag {
    CXCursor declaration;
    std::string typedef_name{};
    bool is_read = false;
  };

  std::size_t index_of(CXCursor declaration);
  void read_tag(CXType canonical, CType& type);
  CRecord read_record(CXCursor declaration, const std::string& spelling);
  CEnum read_enum(CXCursor declaration, const std::string& spelling);
  void read_pointer(CXType bare, CXCursor declarer, CType& type);
  void read_array(CXType bare, CXCursor declarer, CType& type);
  void read_function(CXType bare, CXCursor declarer, CType& type);
  std::string comment_on(CXCursor cursor);

  CHeader& header_;
  std::vector<Tag> tags_;
  std::map<std::string, HeaderText> texts_;
  bool has_bool_macro_ = false;
};

}  // namespace tenon::bind::stub
