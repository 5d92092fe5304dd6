#include "compile/target_check.hpp"

#include <fmt/core.h>

#include <map>
#include <set>

#include "backend/boundary.hpp"
#include "sil/call_graph.hpp"
#include "sil/live_types.hpp"
#include "support/failure.hpp"

namespace tenon::compile {
namespace {

using Calls = std::map<sil::PrimitiveId, Span>;

/// Each primitive in use, and a place that calls it: in the user's files, if one there does.
Calls calls_in(const Sources& sources, const sil::Program& program) {
  Calls calls;
  sil::for_each_primitive_call(program, [&](const sil::Statement& statement, sil::PrimitiveId id) {
    Span& place = calls[id];
    if (!backend::is_users(place, sources)) place = statement.span;
  });
  return calls;
}

bool suits_target(const Session& session, const core::Text& text) {
  return !text.span.file.valid() || &session.language_of(text.span) == &session.language;
}

std::string advise_on_language(const Session& session, const load::Language& written_in) {
  if (&written_in != &session.languages.front()) {
    return fmt::format("the template says `target {0}`, so add `--target={0}`", written_in.name);
  }
  return fmt::format("bind it in a template that says `target {0}`, or leave out `--target={0}`",
                     session.language.name);
}

void report_missing_text(Session& session, const std::string& subject, const core::Text& text,
                         Span declaration, Span use) {
  const load::Language& written_in = session.language_of(text.span);
  const bool use_is_known = backend::is_users(use, session.sources);
  Diagnostic& error =
      session.diagnostics.error(use_is_known ? use : declaration,
                                fmt::format("{} has no {} text", subject, session.language.title));
  if (use_is_known) error.label(declaration, "its template is " + written_in.title);
  error.help(advise_on_language(session, written_in));
}

void check_primitives(Session& session, const sil::Program& program) {
  std::set<std::string> reported;
  for (const auto& [id, use] : calls_in(session.sources, program)) {
    const sil::Primitive& primitive = program.primitives[id];
    // The conversions of a generated interface are written for the target.
    const bool is_generated =
        program.component && primitive.origin == program.component->public_types.origin;
    if (is_generated || suits_target(session, primitive.text)) continue;
    const std::string& origin = program.templates[primitive.origin].name;
    const std::string subject = fmt::format("the primitive `{}.{}`", origin, primitive.name);
    if (reported.insert(subject).second)
      report_missing_text(session, subject, primitive.text, primitive.span, use);
  }
}

void check_foreign_types(Session& session, const sil::Program& program) {
  for (const sil::TypeId type : sil::live_types(program)) {
    const auto* foreign = std::get_if<sil::ForeignType>(&program.types[type]);
    if (foreign == nullptr || suits_target(session, foreign->definition.spelling)) continue;
    const core::Text& spelling = foreign->definition.spelling;
    report_missing_text(session, "this type", spelling, spelling.span, {});
  }
}

}  // namespace

void refuse_other_language(Session& session, const sil::Program& program) {
  if (&session.language == &session.languages.front() && session.targeted_templates.empty()) return;
  check_primitives(session, program);
  // A type mostly comes with a primitive, and one error says enough.
  if (!session.diagnostics.has_errors()) check_foreign_types(session, program);
  if (session.diagnostics.has_errors()) throw Abandoned{};
}

}  // namespace tenon::compile
