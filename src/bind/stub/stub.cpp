#include "bind/stub/stub.hpp"

#include <fmt/core.h>

#include "bind/stub/function.hpp"
#include "bind/stub/layout.hpp"
#include "bind/stub/variable.hpp"
#include "support/files.hpp"

namespace tenon::bind::stub {
namespace {

class StubWriter {
 public:
  explicit StubWriter(const CHeader& header) : header_(header), work_(header) {}

  Stub write(const std::string& include, const Words& definitions) {
    guess();
    const Draft& draft = work_.draft;
    stub_.text = comment_lines(
        fmt::format("Implements {}. `tenon stub` began this file: check each guess, and write the "
                    "bodies.",
                    tenon::name_of(header_.path)),
        0);
    stub_.text += "export\n";
    write_directives(include, definitions);
    for (const auto* items : {&draft.plain_types, &draft.recursive_types, &draft.abbreviations,
                              &draft.failures, &draft.values}) {
      for (const Item& item : *items) write_in_clause(item);
    }
    stub_.text += "end\n";
    for (const auto* items :
         {&draft.plain_types, &draft.recursive_types, &draft.abbreviations, &draft.failures}) {
      for (const Item& item : *items) write_in_ml(item);
    }
    write_constants();
    for (const Item& item : draft.values) write_in_ml(item);
    return std::move(stub_);
  }

 private:
  void guess() {
    // The exceptions get the short names, ahead of the constructors for the same codes.
    for (const CFunction& function : header_.functions) {
      const CType& result = *function.type.inner;
      StatusCodes* codes =
          result.is(Kind::enumeration) ? work_.statuses.codes_for(result) : nullptr;
      if (codes != nullptr) work_.statuses.use(*codes);
    }
    for (const Declaration& variable : header_.variables) add_variable(work_, variable);
    for (const CFunction& function : header_.functions) add_function(work_, function);
  }

  void directive(const char* keyword, const std::string& text) {
    stub_.text += fmt::format("  {} {}\n", keyword, quoted_c(text, 4));
  }

  void define(std::string definition) {
    const std::size_t equals = definition.find('=');
    definition =
        equals == std::string::npos ? definition + " 1" : definition.replace(equals, 1, " ");
    directive("code", "#define " + definition);
  }

  void write_directives(const std::string& include, const Words& definitions) {
    for (const std::string& definition : definitions) define(definition);
    if (!header_.declarations_switch.empty()) {
      write_notes(
          {.notes = {{"this hides the header's own definitions. Its other users need it too"}}});
      define(header_.declarations_switch);
    }
    Words includes = header_.prerequisites;
    for (const std::string& each : work_.draft.includes) {
      if (!contains(includes, each)) includes.push_back(each);
    }
    includes.push_back(include);
    for (const std::string& each : includes) directive("header", each);
    for (const CFunction& function : header_.functions) {
      if (function.is_also_macro) directive("code", "#undef " + function.name);
    }
    Item others{.c_name = tenon::name_of(header_.path)};
    if (!header_.defined.empty()) {
      others.notes.omissions.push_back("what the header defines itself: " +
                                       join_words(header_.defined, ", "));
    }
    for (const std::string& path : header_.neighbours) {
      others.notes.omissions.push_back("the functions of " + tenon::name_of(path));
    }
    write_notes(others);
  }

  void write_notes(const Item& item) {
    const auto& [guesses, omissions] = item.notes;
    const auto write = [&](const char* heading, const Words& notes) {
      if (!notes.empty()) stub_.text += comment_lines(heading + join_words(notes, "; ") + '.', 2);
    };
    write("Guess: ", guesses);
    write("Left out: ", omissions);
    stub_.guesses += guesses.size();
    if (!omissions.empty())
      stub_.omissions.push_back(item.c_name + ": " + join_words(omissions, "; "));
  }

  void write_in_clause(const Item& item) {
    if (item.clause.empty() && item.notes.omissions.empty()) return;
    stub_.text += '\n';
    if (item.ml.empty())
      stub_.text += comment_lines(item.clause.empty() ? item.c_name : item.comment, 2);
    write_notes(item);
    if (!item.clause.empty()) stub_.text += item.clause + '\n';
  }

  void write_in_ml(const Item& item) {
    if (!item.ml.empty()) stub_.text += '\n' + comment_lines(item.comment, 0) + item.ml + '\n';
  }

  /// The numbers that the bodies may need, and that are neither constructors nor exceptions.
  void write_constants() {
    std::vector<std::vector<CConstant>> groups = header_.macros;
    for (const auto& [key, each] : header_.enums) {
      if (each.is_own && !work_.types.has_datatype(key)) groups.push_back(each.constants);
    }
    for (const std::vector<CConstant>& group : groups) {
      Words lines;
      for (const auto& [name, value, comment] : group) {
        // Such a macro only guards the header.
        const bool is_guard = name.ends_with("_H") || name.starts_with('_');
        if (is_guard || work_.statuses.is_used(name)) continue;
        lines.push_back(commented(
            fmt::format("val {} = {}", work_.names.value(name), ml_integer(value)), comment, 0));
      }
      write_in_ml({.ml = join_words(lines, "\n")});
    }
  }

  const CHeader& header_;
  Guesswork work_;
  Stub stub_;
};

}  // namespace

Stub write_stub(const CHeader& header, const std::string& include, const Words& definitions) {
  return StubWriter(header).write(include, definitions);
}

}  // namespace tenon::bind::stub
