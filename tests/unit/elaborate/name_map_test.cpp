#include "elaborate/name_map.hpp"

#include <doctest/doctest.h>

namespace {

using Map = tenon::elaborate::NameMap<int>;

/// Binds the decimal names of the numbers from `first` up to `last` to `meaning`.
Map numbered(int first, int last, int meaning) {
  Map map;
  for (int number = first; number < last; ++number) map.bind(std::to_string(number), meaning);
  return map;
}

int count_of(const Map& map, int meaning) {
  int count = 0;
  for (const auto* entry : map.entries()) count += *map.find(entry->name) == meaning ? 1 : 0;
  return count;
}

}  // namespace

TEST_CASE("changing a copy of a name map leaves the original as it was") {
  const Map original = numbered(0, 1000, 1);
  Map copy = original;
  copy.bind("7", 2);
  copy.bind("new", 2);
  CHECK(count_of(original, 1) == 1000);
  CHECK(original.find("new") == nullptr);
  CHECK(count_of(copy, 1) == 999);
  CHECK(count_of(copy, 2) == 2);
}

TEST_CASE("an extension hides earlier names, and is not changed by later ones") {
  const Map first = numbered(0, 600, 1);
  const Map second = numbered(400, 1000, 2);
  Map both;
  both.extend(first);
  both.extend(second);
  CHECK(count_of(both, 1) == 400);
  CHECK(count_of(both, 2) == 600);
  CHECK(count_of(first, 1) == 600);
}

TEST_CASE("a name map that took over the parts of another changes apart from it") {
  Map large = numbered(0, 1000, 1);
  Map scope = numbered(995, 1005, 2);
  scope.extend(large);
  for (int number = 0; number < 100; ++number) scope.bind(std::to_string(number), 3);
  for (int number = 100; number < 300; ++number) large.bind(std::to_string(number), 4);
  CHECK(count_of(scope, 1) == 900);
  CHECK(count_of(scope, 2) == 5);
  CHECK(count_of(scope, 3) == 100);
  CHECK(count_of(large, 1) == 800);
  scope.extend(large);
  CHECK(count_of(scope, 1) == 800);
  CHECK(count_of(scope, 4) == 200);
}

TEST_CASE("a name map lists its entries alphabetically") {
  Map map;
  for (const char* name : {"pear", "apple", "fig"}) map.bind(name, 0);
  std::string listed;
  for (const auto* entry : map.entries()) listed += entry->name + " ";
  CHECK(listed == "apple fig pear ");
}
