#include <doctest/doctest.h>

#include "c/macros/reader.hpp"
#include "mil/primitive_usage.hpp"

namespace tenon::c {
namespace {

using mil::Freedom;

sil::Primitive primitive(std::string text, bool intrinsic = false) {
  const sil::TypeId type(0);
  sil::Primitive made{
      .name = "f", .parameters = {{"a", type}, {"b", type}}, .results = {{"r", type}}};
  made.text.text = std::move(text);
  if (intrinsic) made.intrinsic = sil::Intrinsic::add;
  return made;
}

mil::PrimitiveUsage usage(std::string text, bool intrinsic = false) {
  sil::Program program;
  const sil::PrimitiveId id = program.primitives.add(primitive(std::move(text), intrinsic));
  const Sources sources;
  return mil::usage_of(program, program.primitives[id], Macros(sources).facts(program, id));
}

std::vector<Freedom> freedoms(std::string text, bool intrinsic = false) {
  return usage(std::move(text), intrinsic).arguments;
}

TEST_CASE("only one assignment to the result is an expression") {
  CHECK(usage(" `r` = f(`a`, `b`); ").is_expression);
  CHECK_FALSE(usage("`r` = `a`; g(`b`);").is_expression);
  CHECK_FALSE(usage("`r` = `a`, g(`b`);").is_expression);
  CHECK_FALSE(usage("`r` = sizeof `r`;").is_expression);
  CHECK_FALSE(usage("`r`.x = `a`;").is_expression);
  CHECK_FALSE(usage("`r` = `a` /* or `b` */;").is_expression);
  CHECK_FALSE(usage("`r` := `a`;").is_expression);
}

TEST_CASE("what is in a literal or a comment is not code") {
  using enum Freedom;
  CHECK(usage("`r` = find(`a`, ';', \"http://{\");").is_expression);
  CHECK(freedoms("`r` = f(`a`, \"= tn_\", `b`);") == std::vector{cheap, cheap});
  CHECK(freedoms("`a` /* first */ = 0; f(& /* out */ `b`);") == std::vector{copy, copy});
  CHECK(freedoms("/* `a` isn't kept */ f(&`b`);").back() == copy);
}

TEST_CASE("an argument is as free as the text allows") {
  using enum Freedom;
  CHECK(freedoms("`r` = `a` + `b`;", true) == std::vector{any, any});
  CHECK(freedoms("`r` = `a` && `b`;", true) == std::vector{any, pure});
  CHECK(freedoms("`r` = `a` * `a`;", true) == std::vector{cheap, unused});
  CHECK(freedoms("`r` = f(&`a`, `b`);") == std::vector{copy, cheap});
  CHECK(freedoms("while (`a`--) `b`.x += 1;") == std::vector{copy, copy});
  CHECK(freedoms("`r` = `a` & `b`;") == std::vector{cheap, cheap});
}

TEST_CASE("a change is seen through parentheses and subscripts") {
  using enum Freedom;
  CHECK(freedoms("(`a`)--; ++((`b`).x);") == std::vector{copy, copy});
  CHECK(freedoms("`a`.items[i + 1] = `b`.items[i - 1];") == std::vector{copy, cheap});
  CHECK(freedoms("if (`a`) ++n; else (`b`) = 0;") == std::vector{cheap, copy});
}

TEST_CASE("a write through a parameter does not change it") {
  using enum Freedom;
  CHECK(freedoms("*`a` = NULL; *`b` += 1;") == std::vector{cheap, cheap});
  CHECK(freedoms("*`a`++ = 0; *`b`.items = 9;") == std::vector{copy, copy});
}

TEST_CASE("results are computed apart only if none calls or sets anything") {
  const auto parts = [](std::string text) {
    sil::Primitive whole = primitive(std::move(text));
    whole.pure = true;
    whole.results.push_back({"s", sil::TypeId(0)});
    sil::Program program;
    const Sources sources;
    return Macros(sources).split_by_result(program, program.primitives.add(whole)).size();
  };
  CHECK(parts("`r` = `a`.x; `s` = (long)`b` * (`a`.y + 1);") == 2);
  CHECK(parts("`r` = divide(`a`, `b`); `s` = rest;") == 0);
  CHECK(parts("`r` = last = `a`; `s` = last;") == 0);
  CHECK(parts("`r` = `a`++; `s` = `a`;") == 0);
  CHECK(parts("`r` = `a`; `s` = `r`;") == 0);
}

TEST_CASE("a result shares an argument's variable only if it is set last") {
  const auto reads_first = [](std::string text) {
    return usage(std::move(text), true).reads_first;
  };
  CHECK(reads_first("if (`b` == 0) fail(); `r` = `a` / `b`;"));
  CHECK_FALSE(reads_first("`r` = make(); *`r` = `a`;"));
}

}  // namespace
}  // namespace tenon::c
