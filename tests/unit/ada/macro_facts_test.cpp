#include <doctest/doctest.h>

#include "ada/macros/reader.hpp"
#include "mil/primitive_usage.hpp"

namespace tenon::ada {
namespace {

mil::PrimitiveUsage usage(std::string text, bool intrinsic = false) {
  const sil::TypeId type(0);
  sil::Primitive primitive{
      .name = "f", .parameters = {{"a", type}, {"b", type}}, .results = {{"r", type}}};
  primitive.text.text = std::move(text);
  if (intrinsic) primitive.intrinsic = sil::Intrinsic::add;
  sil::Program program;
  const sil::PrimitiveId id = program.primitives.add(primitive);
  return mil::usage_of(program, primitive, Macros().facts(program, id));
}

TEST_CASE("only one Ada assignment to the result is an expression") {
  CHECK(usage("`r` := F (`a`, `b`);").is_expression);
  CHECK(usage("`r` := `a` and 16#FF#; -- the low byte; no more").is_expression);
  CHECK_FALSE(usage("`r` := `a`; G (`b`);").is_expression);
  CHECK_FALSE(usage("`r` = `a`;").is_expression);
}

TEST_CASE("an argument is as free as the Ada allows") {
  using enum mil::Freedom;
  CHECK(usage("`r` := `a` AND THEN `b`;", true).arguments == std::vector{any, pure});
  CHECK(usage("`r` := F (`a`); -- not `b`").arguments == std::vector{pure, unused});
  CHECK(usage("`a`.Items (I + 1) := `b`.Items (I);").arguments == std::vector{copy, cheap});
  CHECK(usage("Items (`a`) := (`b`);").arguments == std::vector{cheap, cheap});
}

}  // namespace
}  // namespace tenon::ada
