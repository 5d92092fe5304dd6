#pragma once

#include <string>
#include <string_view>

namespace tenon::elaborate {

/// The names that the host's language keeps for itself, which the target supplies. A rule that is
/// not supplied holds of no name.
struct NameRules {
  using Rule = bool (*)(std::string_view name);
  static bool never(std::string_view) { return false; }

  /// A keyword of C or C++.
  Rule is_keyword = never;
  /// It is kept for the C compiler, for `main` or for the support code.
  Rule is_reserved = never;
  /// The C library declares it.
  Rule is_in_library = never;
  /// Some header of the host's may define it as a macro, so it cannot name a struct's member.
  Rule may_be_macro = never;
  /// Set if the host is Ada: gives the Ada name for a C name or a label.
  std::string (*ada_name)(std::string_view name) = nullptr;
};

struct Options {
  /// `int` and `word` have 32 bits instead of 64.
  bool int32 = false;
  NameRules name_rules{};
};

enum class WarningLevel { ignore, warn, error };

/// The switches that a project file's annotations set for a file.
struct Warnings {
  WarningLevel nonexhaustive_match = WarningLevel::warn;
  WarningLevel nonexhaustive_bind = WarningLevel::warn;
  WarningLevel redundant_match = WarningLevel::warn;
};

}  // namespace tenon::elaborate
