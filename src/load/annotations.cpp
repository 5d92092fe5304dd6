#include "load/annotations.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "support/words.hpp"

namespace tenon::load {
namespace {

using elaborate::WarningLevel;
using elaborate::Warnings;

constexpr std::string_view harmless_annotations[] = {
    "forceUsed",          "nonexhaustiveExnBind", "nonexhaustiveExnMatch", "nonexhaustiveExnRaise",
    "nonexhaustiveRaise", "redundantBind",        "redundantRaise",        "resolveScope",
    "sequenceNonUnit",    "sequenceUnit",         "valrecConstr",          "warnUnused",
};

bool is_harmless(std::string_view name) {
  // `allow...` turns on an extension, whose use is then an error of its own. `compiler:name` is
  // meant for one compiler only.
  return name.starts_with("allow") || name.find(':') != std::string_view::npos ||
         std::count(std::begin(harmless_annotations), std::end(harmless_annotations), name) > 0;
}

std::vector<WarningLevel*> levels_set_by(std::string_view name, Warnings& warnings) {
  if (name == "nonexhaustiveMatch") return {&warnings.nonexhaustive_match};
  if (name == "nonexhaustiveBind") return {&warnings.nonexhaustive_bind};
  if (name == "redundantMatch") return {&warnings.redundant_match};
  if (name == "warnMatch") {
    return {&warnings.nonexhaustive_match, &warnings.nonexhaustive_bind, &warnings.redundant_match};
  }
  return {};
}

std::optional<WarningLevel> level_named(std::string_view word) {
  if (word == "ignore" || word == "false") return WarningLevel::ignore;
  if (word == "warn" || word == "true") return WarningLevel::warn;
  if (word == "error") return WarningLevel::error;
  return std::nullopt;
}

}  // namespace

void apply_annotation(const syntax::Literal& annotation, Warnings& warnings,
                      Diagnostics& diagnostics) {
  const Words words = split_words(annotation.text);
  const std::string name = words.empty() ? "" : words.front();
  if (is_harmless(name)) return;
  const std::vector<WarningLevel*> levels = levels_set_by(name, warnings);
  if (levels.empty()) {
    diagnostics.warning(annotation.span, fmt::format("ignoring the unknown annotation `{}`", name));
    return;
  }
  const auto chosen = words.size() == 2 ? level_named(words[1]) : std::nullopt;
  if (!chosen) {
    diagnostics.error(annotation.span, fmt::format("`{}` takes warn, error or ignore", name));
    return;
  }
  for (WarningLevel* level : levels) *level = *chosen;
}

}  // namespace tenon::load
