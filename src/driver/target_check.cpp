#include "driver/target_check.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "backend/boundary.hpp"
#include "driver/failure.hpp"
#include "sil/call_graph.hpp"
#include "sil/live_types.hpp"

namespace tenon::driver {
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
  return !text.span.file.valid() || is_ada_text(session, text.span) == session.options.ada;
}

void report_missing_text(Session& session, const std::string& subject, Span declaration, Span use) {
  const bool ada = session.options.ada;
  const bool use_is_known = backend::is_users(use, session.sources);
  Diagnostic& error =
      session.diagnostics.error(use_is_known ? use : declaration,
                                fmt::format("{} has no {} text", subject, ada ? "Ada" : "C"));
  if (use_is_known) error.label(declaration, ada ? "its template is C" : "its template is Ada");
  error.help(ada ? "bind it in a template that says `target ada`, or leave out `--target=ada`"
                 : "the template says `target ada`, so add `--target=ada`");
}

void check_primitives(Session& session, const sil::Program& program) {
  std::set<std::string> reported;
  for (const auto& [id, use] : calls_in(session.sources, program)) {
    const sil::Primitive& primitive = program.primitives[id];
    if (suits_target(session, primitive.text)) continue;
    const std::string& origin = program.templates[primitive.origin].name;
    const std::string subject = fmt::format("the primitive `{}.{}`", origin, primitive.name);
    if (reported.insert(subject).second) report_missing_text(session, subject, primitive.span, use);
  }
}

void check_foreign_types(Session& session, const sil::Program& program) {
  for (const sil::TypeId type : sil::live_types(program)) {
    const auto* foreign = std::get_if<sil::ForeignType>(&program.types[type]);
    if (foreign == nullptr || suits_target(session, foreign->definition.spelling)) continue;
    report_missing_text(session, "this type", foreign->definition.spelling.span, {});
  }
}

}  // namespace

bool is_ada_text(const Session& session, Span text) {
  const auto holds_text = [&](Span whole) {
    return whole.file == text.file && whole.begin <= text.begin && text.end <= whole.end;
  };
  return std::any_of(session.ada_templates.begin(), session.ada_templates.end(), holds_text);
}

void refuse_other_language(Session& session, const sil::Program& program) {
  if (!session.options.ada && session.ada_templates.empty()) return;
  check_primitives(session, program);
  // A type mostly comes with a primitive, and one error says enough.
  if (!session.diagnostics.has_errors()) check_foreign_types(session, program);
  if (session.diagnostics.has_errors()) throw Abandoned{};
}

}  // namespace tenon::driver
