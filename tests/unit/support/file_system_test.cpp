#include "support/file_system.hpp"

#include <doctest/doctest.h>

using tenon::MemoryFiles;

TEST_CASE("a text in memory hides the file beneath it, however its path is spelled") {
  MemoryFiles saved;
  saved.put("app/a.sml", "saved a");
  saved.put("app/b.sml", "saved b");
  saved.put("apple.sml", "outside");
  MemoryFiles edited(&saved);
  edited.put("./app/../app/a.sml", "edited a");
  edited.put("app/new/c.sml", "new c");

  CHECK(edited.read_needed("app/a.sml") == "edited a");
  CHECK(edited.read_needed("app/b.sml") == "saved b");
  CHECK(!edited.exists("app/d.sml"));
  CHECK(!edited.read("app/d.sml").failure.empty());
  CHECK(edited.files_under("app") ==
        std::vector<std::string>{"app/a.sml", "app/b.sml", "app/new/c.sml"});
}
