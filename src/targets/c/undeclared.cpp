#include "targets/c/undeclared.hpp"

#include <fmt/core.h>

#include "c/names/host_names.hpp"
#include "elaborate/names.hpp"

namespace tenon::targets {
namespace {

std::vector<core::Text> linked_names(const core::Program& program) {
  std::vector<core::Text> names;
  for (const core::Releaser& releaser : program.exports->releasers) names.push_back(releaser.name);
  for (const core::ExportedVariable& variable : program.exports->variables) {
    names.push_back({variable.member.name, variable.member.place.span});
  }
  for (const core::HeaderFunction& function : program.exports->functions) {
    const core::Prototype& prototype = program.signatures[function.signature].prototype;
    if (!prototype.is_static) names.push_back({prototype.name, prototype.span});
  }
  return names;
}

/// Whether a macro could paste the name together, as `lib_ ## name` does.
bool has_known_halves(std::string_view name, const std::set<std::string_view>& words) {
  for (std::size_t at = 1; at < name.size(); ++at) {
    const bool is_joint = name[at] == '_' || name[at - 1] == '_';
    if (is_joint && words.contains(name.substr(0, at)) && words.contains(name.substr(at)))
      return true;
  }
  return false;
}

}  // namespace

void warn_of_undeclared_exports(compile::Session& session, const core::Program& program) {
  if (!program.exports || !program.exports->origin.valid()) return;
  const core::Template& origin = program.templates[program.exports->origin];
  if (origin.headers.empty()) return;
  c::HostNames host(session.options.include_folders);
  host.add_template(origin, session.sources);
  if (!host.is_complete()) return;
  const std::set<std::string_view> words = host.all_words();
  for (const core::Text& name : linked_names(program)) {
    if (words.contains(name.text) || has_known_halves(name.text, words)) continue;
    Diagnostic& warning = session.diagnostics.warning(
        name.span, fmt::format("no header of this clause declares `{}`", name.text));
    warning.note("if that is intended, declare it with `code`");
    elaborate::suggest(warning, name.text, {words.begin(), words.end()});
  }
}

}  // namespace tenon::targets
