#include "support/contract.hpp"

#include <doctest/doctest.h>

#include <vector>

namespace {

enum class Fact { sorted };
using Facts = tenon::FactSet<Fact>;

struct Step {
  std::string_view name;
  bool optional;
  tenon::Contract<Fact> contract;
};

constexpr Step sort{"sort", false, {.gives = {Fact::sorted}}};
constexpr Step maybe_sort{"maybe-sort", true, {.gives = {Fact::sorted}}};
constexpr Step maybe_shuffle{"maybe-shuffle", true, {.ends = {Fact::sorted}}};
constexpr Step search{"search", false, {.needs = {Fact::sorted}}};

std::string_view unmet(const std::vector<Step>& steps, Facts wanted = {}) {
  return tenon::first_unmet_need(steps, Facts{}, wanted);
}

}  // namespace

TEST_CASE("a list of passes meets each need, whichever optional ones are skipped") {
  CHECK(unmet({sort, search, search}, {Fact::sorted}).empty());
  CHECK((unmet({search, sort}) == "search"));
  CHECK((unmet({maybe_sort, search}) == "search"));
  CHECK((unmet({sort, maybe_shuffle, search}) == "search"));
  CHECK((unmet({sort, maybe_shuffle}, {Fact::sorted}) == "the end"));
}
