#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "backend/text.hpp"
#include "support/file_system.hpp"

namespace tenon::c {

using backend::Words;

/// What is moved out of the support code's definitions, to be written once.
struct Requirements {
  /// Whole `#define` lines, which precede every `#include`.
  std::set<std::string> features{};
  /// With their angle brackets.
  std::set<std::string> includes{};
  std::set<std::string> libraries{};
};

/// The `#include` lines.
std::string includes_of(const Requirements& requirements);

struct SupportSelection {
  Requirements requirements{};
  /// Each after those that it uses.
  std::vector<std::string_view> definitions{};
  Words names{};
};

/// The files of `runtime/c`, split into definitions as `runtime/c/README.md` describes.
class SupportCode {
 public:
  /// `switches` gives the value of each `#if` condition that tenon decides, such as `TN_ARENA`.
  SupportCode(const FileSystem& files, const std::string& folder,
              const std::map<std::string_view, bool>& switches);

  /// The definitions of these words, and all that those need. Other words are ignored.
  SupportSelection select(const Words& mentioned) const;

  /// Every name that it defines.
  Words names() const;
  /// Whether this is a function that is declared to return `tn_string`.
  bool returns_string(std::string_view name) const { return string_functions_.contains(name); }

 private:
  struct Definition {
    std::string text{};
    Requirements requirements{};
    Words names{};
    Words uses{};
    /// The indices of the paragraphs in its file that define nothing.
    std::vector<std::size_t> preambles{};
  };

  void add_file(const std::vector<std::string_view>& lines);
  void add_paragraph(const std::vector<std::string_view>& lines);
  void visit(std::size_t definition, std::vector<bool>& seen, SupportSelection& selection) const;

  std::vector<Definition> definitions_;
  /// The first definition of each name, which may be a prototype. It comes before the name's uses.
  std::map<std::string, std::size_t, std::less<>> definers_;
  Words string_functions_;
};

/// Rewrites a definition so that the units of a program share its variables, under names that
/// start with `prefix`.
std::string share_state(std::string_view definition, std::string_view prefix);

}  // namespace tenon::c
