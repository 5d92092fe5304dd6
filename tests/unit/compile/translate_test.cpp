#include "compile/translate.hpp"

#include <doctest/doctest.h>

#include "os/environment.hpp"
#include "support/failure.hpp"
#include "targets/targets.hpp"

using namespace tenon;

namespace {

/// No such folder is on the disk, so a read that went round the interface would fail.
constexpr const char* home = "/in-memory";

const MemoryFiles& shipped_files() {
  static const MemoryFiles shipped = [] {
    const Disk disk;
    const std::string folder = os::find_data_folder();
    MemoryFiles files;
    for (const char* part : {"/runtime", "/templates"}) {
      for (const std::string& path : disk.files_under(folder + part)) {
        files.put(home + path.substr(folder.size()), disk.read_needed(path));
      }
    }
    return files;
  }();
  return shipped;
}

/// A session that sees only memory, and has nobody to print for it.
struct InMemory {
  explicit InMemory(const std::string& text, const std::string& target = "c")
      : options{.inputs = {"main.sml"}, .target = target} {
    files.put("main.sml", text);
  }

  const Diagnostic& only_diagnostic() const {
    REQUIRE(session.diagnostics.all().size() == 1);
    return session.diagnostics.all().front();
  }

  compile::Options options;
  MemoryFiles files{&shipped_files()};
  compile::Session session{options, targets::all(), files, home};
};

}  // namespace

TEST_CASE("a program is type-checked from a string") {
  InMemory program("val total : int = List.foldl op + 0 [1, 2, 3]");
  compile::check(program.session);
  CHECK(program.session.diagnostics.all().empty());
}

TEST_CASE("a type error is data that has a place") {
  InMemory program("val fine = 1\nval wrong = size fine\n");
  CHECK_THROWS_AS(compile::check(program.session), Abandoned);
  const Diagnostic& error = program.only_diagnostic();
  const Sources& sources = program.session.sources;
  const Position start = sources.position(error.span.file, error.span.begin);
  CHECK(error.severity == Severity::error);
  CHECK(sources[error.span.file].path == "main.sml");
  CHECK(start.line == 2);
  CHECK(start.column == 18);
}

TEST_CASE("a project finds its files in memory, and misses one that is not there") {
  InMemory program("val answer = Part.value + 1");
  program.options.inputs = {"app/all.mlb"};
  program.files.put("app/all.mlb", "$(SML_LIB)/basis/basis.mlb part.sml ../main.sml");

  SUBCASE("present") {
    program.files.put("app/part.sml", "structure Part = struct val value = 41 end");
    compile::check(program.session);
    CHECK(program.session.diagnostics.all().empty());
  }
  SUBCASE("absent") {
    CHECK_THROWS_AS(compile::check(program.session), Abandoned);
    CHECK(program.only_diagnostic().message.starts_with("cannot read `app/part.sml`"));
  }
}

TEST_CASE("a program is translated to C in memory") {
  InMemory program(R"(val () = print "from a string")");
  const backend::Output output = compile::translate(program.session).output;
  REQUIRE(!output.files.empty());
  CHECK(output.files.front().name == "main.c");
  CHECK(output.files.front().text.find("from a string") != std::string::npos);
}

TEST_CASE("a program is translated to Ada in memory") {
  InMemory program(R"(val () = print "from a string")", "ada");
  const backend::Output output = compile::translate(program.session).output;
  REQUIRE(!output.files.empty());
  CHECK(output.files.front().name.ends_with(".adb"));
  std::string text;
  for (const backend::File& file : output.files) text += file.text;
  CHECK(text.find("from a string") != std::string::npos);
}

TEST_CASE("a pragma makes a module of the Basis unchecked, whatever it is called") {
  InMemory program("val zero = Hasty.zero");
  const std::string path = std::string(home) + "/runtime/basis/Hasty.sml";
  const std::string module = "structure Hasty = struct val zero = 0 end";
  const auto is_unchecked = [&](const std::string& text) {
    program.files.put(path, text);
    compile::check(program.session);
    return program.session.uses_unchecked_module;
  };

  SUBCASE("without it") {
    CHECK(!is_unchecked(module));
  }
  SUBCASE("with it") {
    CHECK(is_unchecked("(*@ unchecked *)\n" + module));
  }
  SUBCASE("misspelt") {
    CHECK_THROWS_AS(is_unchecked("(*@ uncheked *)\n" + module), Abandoned);
    CHECK(program.only_diagnostic().message == "this is no pragma");
  }
}

TEST_CASE("a pragma gives a narrow type its width, whatever it is called") {
  InMemory program("val most : Nibble.word = 0w15\nval beyond : Nibble.word = 0w16");
  program.files.put(std::string(home) + "/runtime/basis/Nibble.sml",
                    "(*@ narrow word 4 *)\nstructure Nibble = NarrowWord (val bits = 4)");
  CHECK_THROWS_AS(compile::check(program.session), Abandoned);
  const Span span = program.only_diagnostic().span;
  CHECK(program.session.sources.position(span.file, span.begin).line == 2);
}
