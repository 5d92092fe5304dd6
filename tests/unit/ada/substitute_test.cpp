#include "ada/macros/substitute.hpp"

#include <doctest/doctest.h>

namespace tenon::ada {
namespace {

std::string filled(std::string_view text, const Phrase& value) {
  const Tokens tokens = tokenise_macro(text);
  return substitute(tokens, 0, tokens.size(), {{{"`x`", {value, "T"}}}}).text;
}

TEST_CASE("a hole gets parentheses only where Ada's precedence needs them") {
  const Phrase sum{"A + B", Level::adding};
  CHECK(filled("`x` - 1", sum) == "A + B - 1");
  CHECK(filled("1 - `x`", sum) == "1 - (A + B)");
  CHECK(filled("`x` mod 2", sum) == "(A + B) mod 2");
  CHECK(filled("F (`x`, 1)", sum) == "F (A + B, 1)");
  CHECK(filled("abs `x`", {"abs A", Level::factor}) == "abs (abs A)");
  CHECK(filled("C and then `x`", {"A or B", Level::logical}) == "C and then (A or B)");
  CHECK(filled("`x` = C", {"A = B", Level::relation}) == "(A = B) = C");
}

TEST_CASE("a hole before a selector becomes a name") {
  CHECK(filled("`x`.Length", access_to("Hello")) == "Hello.Length");
  CHECK(filled("`x`.Length", untyped("(if C then A else B)")) == "T'(if C then A else B).Length");
}

TEST_CASE("an apostrophe starts a character only where no attribute can stand") {
  const Tokens tokens = tokenise("Character'('(') & \"a\"\"--b\" -- gone");
  REQUIRE(tokens.size() == 7);
  CHECK(tokens[3].text == "'('");
  CHECK(tokens[6].text == "\"a\"\"--b\"");
}

TEST_CASE("statements are laid out, with what stands for a raise") {
  Printer printer;
  Bindings bindings;
  bindings.raise = [&](const std::string&, const std::optional<Phrase>& argument) {
    printer.line("Fail (" + argument->text + ");");
  };
  print_statements(tokenise_macro("if A and then B then `raise E` (F (1)); else G; end if;"),
                   bindings, printer);
  CHECK(printer.text() == "if A and then B then\n   Fail (F (1));\nelse\n   G;\nend if;\n");
}

}  // namespace
}  // namespace tenon::ada
