#pragma once

#include <string>
#include <vector>

/// A file of hints as it is written. docs/bind.md has the format.
namespace tenon::bind {

struct Location {
  std::string file{};
  std::size_t line = 0;
  std::size_t column = 0;

  /// A whole message, as a compiler would print it.
  std::string error(const std::string& text) const;
};

struct Phrase {
  Location location;
  std::string text;
};

/// `declare int f(int x) = BODY`.
struct Prototype {
  Location location;
  std::string before_name;
  std::string name;
  std::string after_name;
  /// Empty for a call of the macro or function of the same name.
  std::string body;
};

/// A word, and the C after it: `per handle`.
struct Hint {
  Location location;
  std::string word;
  std::string argument;
};

/// `f.x, g.y: HINT, HINT`.
struct Rule {
  std::vector<Phrase> subjects;
  std::vector<Hint> hints;
};

struct HintFile {
  std::vector<Prototype> prototypes{};
  std::vector<Rule> rules{};
};

/// The contents of all the files together. Throws `HeaderError`.
HintFile read_hint_files(const std::vector<std::string>& paths);

}  // namespace tenon::bind
