#pragma once

#include <deque>
#include <set>
#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "backend/boundary.hpp"
#include "c/runtime/support_code.hpp"
#include "core/template.hpp"

namespace tenon::c {

using backend::folder_of;

/// The names that C, its library, and the program's headers and templates already use.
class HostNames {
 public:
  /// Headers are looked for in these folders, and then in the system's.
  explicit HostNames(std::vector<std::string> folders);

  /// Learns what file-level C declares, and what the headers that it includes do. A header that is
  /// not found here is left to the C compiler.
  void add_code(std::string text, const std::string& folder = {});
  void add_template(const core::Template& origin, const Sources& sources);
  void add_name(std::string_view name);

  /// A keyword or an object-like macro, which can name nothing at all.
  bool is_unusable(std::string_view name) const;
  /// Unusable, or else known at file level.
  bool is_taken(std::string_view name) const;
  /// Adds the word, and those that expanding it may bring into a function.
  void add_with_expansion(std::string_view word, Words& words) const;

  /// The words of all the C that has been added, wherever they stand.
  std::set<std::string_view> all_words() const;
  /// Whether every header of a template, and every one that is included in quotes, has been found.
  bool is_complete() const { return is_complete_; }

 private:
  /// False if the header is not found.
  bool include(std::string_view header, const std::string& folder);

  std::vector<std::string> folders_;
  std::set<std::string> seen_paths_;
  bool is_complete_ = true;
  /// What the views below point into.
  std::deque<std::string> texts_;
  std::unordered_set<std::string_view> names_;
  std::unordered_set<std::string_view> object_macros_;
  std::unordered_map<std::string_view, std::vector<std::string_view>> expansions_;
};

/// True of the macros that some compilers define unasked, such as `unix`.
bool is_compilers_macro(std::string_view name);

/// `<x.h>` or `"x.h"`, for a template's `header`.
std::string include_target(const std::string& header);

}  // namespace tenon::c
