#include "core/macro.hpp"

#include <doctest/doctest.h>

namespace {

/// Each piece as `kind:text;`.
std::string pieces_of(std::string_view macro) {
  constexpr const char* kinds[] = {"text",    "value", "length",  "data",
                                   "release", "raise", "unclosed"};
  std::string shown;
  for (const auto& piece : tenon::core::split_macro(macro)) {
    shown += std::string(kinds[static_cast<int>(piece.kind)]) + ":" + piece.text + ";";
  }
  return shown;
}

}  // namespace

TEST_CASE("a macro splits into text and holes") {
  CHECK(pieces_of("`r`=`s.length`") == "value:r;text:=;length:s;");
  CHECK(pieces_of("f(`g.data`)`raise  Db.Error`") == "text:f(;data:g;text:);raise:Db.Error;");
  CHECK(pieces_of("").empty());
}

TEST_CASE("two backquotes in a macro are one, and a lone one is unclosed") {
  CHECK(pieces_of("c == '``'") == "text:c == '`';");
  CHECK(pieces_of("use(`x)") == "text:use(;unclosed:;");
}
