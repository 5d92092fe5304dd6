#include "elaborate/phrases/match_warnings.hpp"

#include <fmt/core.h>

#include "core/match_check.hpp"

namespace tenon::elaborate {
namespace {

Diagnostic& report(Elaboration& context, WarningLevel level, Span span, std::string message) {
  return level == WarningLevel::error ? context.error(span, std::move(message))
                                      : context.diagnostics.warning(span, std::move(message));
}

void report_missing(Elaboration& context, const PendingMatch& match, const std::string& example) {
  const bool is_binding = match.kind == MatchKind::binding;
  const Warnings& warnings = context.warnings;
  const WarningLevel level =
      is_binding ? warnings.nonexhaustive_bind : warnings.nonexhaustive_match;
  if (level == WarningLevel::ignore || match.kind == MatchKind::handler) return;
  const char* subject = is_binding                          ? "pattern"
                        : match.kind == MatchKind::function ? "function"
                                                            : "match";
  report(context, level, match.span, fmt::format("this {} is not exhaustive", subject))
      .captioned(fmt::format("`{}` would raise `{}`", example, is_binding ? "Bind" : "Match"));
}

void report_redundant(Elaboration& context, const PendingMatch& match, const core::Rule& rule) {
  const WarningLevel level = context.warnings.redundant_match;
  if (level == WarningLevel::ignore) return;
  Span span = context.program.patterns[rule.patterns.front()].span;
  span.end = context.program.patterns[rule.patterns.back()].span.end;
  const char* noun = match.kind == MatchKind::function ? "clause" : "rule";
  report(context, level, span, fmt::format("this {} is redundant", noun))
      .captioned(fmt::format("the {}s before it match all that it does", noun));
}

}  // namespace

void remember_match(Elaboration& context, MatchKind kind, Span span,
                    const std::vector<core::Rule>& rules) {
  if (context.warns_at(span)) context.matches.push_back({kind, span, rules});
}

void warn_about_match(Elaboration& context, const PendingMatch& match) {
  const core::MatchReport found = core::check_match(context.program, match.rules);
  if (found.missing) report_missing(context, match, *found.missing);
  for (const std::size_t index : found.redundant)
    report_redundant(context, match, match.rules[index]);
}

}  // namespace tenon::elaborate
