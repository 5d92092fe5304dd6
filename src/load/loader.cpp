#include "load/loader.hpp"

#include <fmt/core.h>

#include "load/inputs.hpp"
#include "support/failure.hpp"
#include "support/files.hpp"
#include "syntax/parse.hpp"

namespace tenon::load {

Loader::Loader(FrontEnd front_end, const Options& options)
    : front_end_(front_end),
      options_(options),
      templates_(front_end, options),
      library_(front_end, templates_, options.data_folder, options.int32),
      path_variables_(options, front_end),
      template_folders_(options.include_folders),
      scope_{library_.top_level(), syntax::standard_fixities()} {
  template_folders_.push_back(options.data_folder + "/templates");
}

void Loader::load(const std::string& path) {
  const std::string found = front_end_.files.exists(path) ? path : find_template("", path);
  extend(scope_, load_file(found, {}, scope_, {}));
}

core::Program Loader::finish() {
  if (broken_) throw Abandoned{};
  if (front_end_.elaborator.needs_marshal()) library_.supply_marshal();
  library_.supply_helpers();
  core::Program program = front_end_.elaborator.finish(environment_for(export_mentions_, scope_));
  if (front_end_.diagnostics.has_errors()) throw Abandoned{};
  return program;
}

Scope Loader::load_file(const std::string& path, Span mention, const Scope& scope,
                        elaborate::Warnings warnings) {
  switch (kind_of(path, options_.languages)) {
    case FileKind::program:
    case FileKind::extended_program:
      return load_program(path, mention, scope, warnings);
    case FileKind::template_file:
      return load_template(path, mention, scope);
    case FileKind::project:
      return load_project(path, mention);
    case FileKind::foreign:
      add_foreign_file(path, mention);
      return {};
    case FileKind::unknown:
      break;
  }
  report_unknown_kind(path, mention);
  return give_up();
}

void Loader::report_unknown_kind(const std::string& path, Span mention) {
  Diagnostic& error = front_end_.diagnostics.error(
      place_of_file(path, mention, front_end_.sources),
      fmt::format("cannot tell what `{}` is from its extension", path));
  error.note("tenon reads .sml, .sig, .fun, .rml, .tmpl and .mlb, and passes on .c, .o and .a");
  if (!mention.file.valid()) error.help(options_.advice_on_unknown_input);
}

Scope Loader::load_program(const std::string& path, Span mention, const Scope& scope,
                           elaborate::Warnings warnings) {
  auto& [files, sources, diagnostics, ast, elaborator] = front_end_;
  const std::optional<FileId> file = read_source(path, mention, false, front_end_);
  if (!file) return give_up();
  const auto dialect = kind_of(path) == FileKind::extended_program ? syntax::Dialect::extended
                                                                   : syntax::Dialect::standard;
  auto parsed = syntax::parse_program(sources, *file, dialect, scope.fixities, ast, diagnostics);
  if (!parsed) return give_up();
  if (broken_) return {.fixities = std::move(parsed->fixities)};

  const syntax::ProgramFile& program = parsed->program;
  for (const syntax::Mention& used : program.mentions) {
    const bool in_clause = program.exports && used.name.span.end <= program.exports->span.end;
    if (in_clause) export_mentions_.push_back(used);
  }
  return {elaborator.elaborate(program, environment_for(program.mentions, scope), warnings),
          std::move(parsed->fixities)};
}

Scope Loader::load_template(const std::string& path, Span mention, const Scope& scope) {
  const std::string identity = canonical(path);
  if (const auto found = loaded_.find(identity); found != loaded_.end()) return found->second;
  const auto parsed = templates_.read_users(path, mention);
  if (!parsed || broken_) return give_up();
  library_.supply_marshal();
  const Scope declared{
      front_end_.elaborator.elaborate(*parsed, environment_for(parsed->mentions, scope))};
  return loaded_[identity] = declared;
}

Scope Loader::give_up() {
  broken_ = true;
  return {};
}

void Loader::add_foreign_file(const std::string& path, Span mention) {
  const Language* language = language_of_file(path, options_.languages);
  if (language != nullptr && language != &options_.target) {
    front_end_.diagnostics
        .error(place_of_file(path, mention, front_end_.sources),
               fmt::format("`{}` is {}, but the target is {}", path, language->title,
                           options_.target.title))
        .help(fmt::format("add `--target={}`", language->name));
  } else if (!front_end_.files.exists(path)) {
    read_source(path, mention, false, front_end_);
  } else if (foreign_identities_.insert(canonical(path)).second || is_archive(path)) {
    // The linker searches an archive where it stands, so naming one again has a meaning.
    foreign_files_.push_back(path);
  }
}

std::string Loader::find_template(const std::string& folder, const std::string& path) const {
  std::string direct = within(folder, path);
  if (kind_of(path) != FileKind::template_file || front_end_.files.exists(direct)) return direct;
  for (const std::string& other : template_folders_) {
    if (std::string candidate = within(other, path); front_end_.files.exists(candidate))
      return candidate;
  }
  return direct;
}

void Loader::extend(Scope& scope, const Scope& later) {
  if (later.includes_basis) {
    library_.reclaim_names(scope.environment);
    scope.includes_basis = true;
  }
  scope.environment.extend(later.environment);
  syntax::overlay(scope.fixities, later.fixities);
  scope.bases.extend(later.bases);
}

elaborate::Environment Loader::environment_for(const std::vector<syntax::Mention>& mentions,
                                               const Scope& scope) {
  elaborate::Environment environment = scope.environment;
  library_.supply(mentions, environment);
  return environment;
}

}  // namespace tenon::load
