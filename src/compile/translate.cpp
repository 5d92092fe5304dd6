#include "compile/translate.hpp"

#include "compile/pass_wrapper.hpp"
#include "compile/target_check.hpp"
#include "core/print.hpp"
#include "load/loader.hpp"
#include "mil/lower.hpp"
#include "optimise/pipeline.hpp"
#include "sil/check.hpp"
#include "sil/print.hpp"
#include "specialise/specialise.hpp"
#include "support/failure.hpp"
#include "support/files.hpp"
#include "support/words.hpp"

namespace tenon::compile {
namespace {

void record_exports(const core::Program& program, Report& report) {
  if (!program.exports) return;
  for (const auto& value : program.exports->values) report.exports.push_back(value.c_name);
  for (const auto& function : program.exports->functions) {
    report.exports.push_back(program.signatures[function.signature].prototype.name);
  }
  for (const auto& variable : program.exports->variables) {
    report.exports.push_back(variable.member.name);
  }
  for (const auto& releaser : program.exports->releasers)
    report.exports.push_back(releaser.name.text);
  for (const auto& type : program.exports->types) report.exported_types.push_back(type.c_name);
  for (const auto& type : program.exports->public_types.declarations)
    report.exported_types.push_back(type.name);
}

load::Options load_options(const Session& session) {
  const Options& options = session.options;
  const bool runs = options.command == Command::run;
  return {.data_folder = session.data_folder,
          .languages = session.languages,
          .target = session.language,
          .int32 = options.int32,
          .include_folders = options.include_folders,
          .path_variables = options.path_variables,
          .path_maps = options.path_maps,
          .advice_on_unknown_input = runs ? "arguments for the program go after `--`" : ""};
}

core::Program read_program(Session& session) {
  core::Program program;
  session.stage("core", [&] {
    syntax::Ast ast;
    elaborate::Elaborator elaborator(
        ast, session.sources, session.diagnostics,
        {.int32 = session.options.int32, .name_rules = session.target.name_rules()});
    const load::Options options = load_options(session);
    load::Loader loader({session.files, session.sources, session.diagnostics, ast, elaborator},
                        options);
    for (const std::string& path : session.options.inputs) loader.load(path);
    program = loader.finish();
    session.foreign_files = loader.foreign_files();
    session.uses_unchecked_module = loader.uses_unchecked_module();
    session.targeted_templates = loader.targeted_templates();
    for (const Target* target : session.targets) target->check_inputs(session, program);
  });
  session.report.stages.back().counts = {{"declarations", program.declarations.size()},
                                         {"expressions", program.expressions.size()}};
  record_exports(program, session.report);
  session.dump("core", [&] { return core::print(program); });
  return program;
}

PassCounts size_of(const sil::Program& program) {
  std::size_t functions = 0;
  std::size_t blocks = 0;
  std::size_t statements = 0;
  for (const sil::Function& function : program.functions) {
    functions += function.removed() ? 0 : 1;
    blocks += function.blocks.size();
    for (const sil::Block& block : function.blocks) statements += block.statements.size();
  }
  return {{"functions", functions}, {"blocks", blocks}, {"statements", statements}};
}

/// A stage that yields SIL, in which `forms` are to hold.
PassRun sil_stage(std::string_view name, std::size_t position, const sil::Program& program,
                  sil::Forms forms, std::function<void()> work) {
  const auto check = [&program, forms] {
    sil::check(program);
    sil::check_forms(program, forms);
  };
  return {name,
          position,
          std::move(work),
          [&program] { return size_of(program); },
          [&program] { return sil::print(program); },
          check};
}

sil::Program to_sil(Session& session, const core::Program& source) {
  sil::Program program;
  pass_wrapper(session)(sil_stage("specialise", 0, program, sil::specialised_forms, [&] {
    program = specialise::specialise(source, session.sources,
                                     {.unchecked = session.options.unchecked}, session.diagnostics);
  }));
  program.unchecked = session.options.unchecked || session.uses_unchecked_module;
  program.memory = session.options.memory;
  return program;
}

/// Stops early if `goes_on` says so after a pass.
void run_passes(Session& session, sil::Program& program,
                const std::function<bool(std::string_view)>& goes_on = {}) {
  const PassWrapper wrapper = pass_wrapper(session);
  sil::Forms forms = sil::specialised_forms;
  std::size_t position = 0;
  for (const optimise::Pass& pass : optimise::passes()) {
    if (!is_wanted(pass, session.options)) continue;
    forms = pass.contract.after(forms);
    wrapper(sil_stage(pass.name, position++, program, forms, [&] { pass.run(program); }));
    if (goes_on && !goes_on(pass.name)) return;
  }
  if (!session.options.verify) return;
  const std::vector<StageRecord>& stages = session.report.stages;
  verify_pass({.name = stages.back().name, .check = [&] { sil::check_first_order(program); }},
              stages.size());
}

std::string program_name(const Session& session, std::optional<Span> exports) {
  const Options& options = session.options;
  if (options.command == Command::emit) return stem_of(options.output);
  if (exports) return stem_of(session.sources[exports->file].path);
  std::string last;
  for (const std::string& path : options.inputs) {
    if (load::kind_of(path, session.languages) != load::FileKind::foreign) last = path;
  }
  return stem_of(last);
}

}  // namespace

void check(Session& session) {
  read_program(session);
}

bool is_wanted(const optimise::Pass& pass, const Options& options) {
  return !pass.optional || (options.optimise && !contains(options.skipped_passes, pass.name));
}

void for_each_sil_stage(Session& session, const std::function<bool(const SilStage&)>& visit) {
  sil::Program program = [&] {
    const core::Program source = read_program(session);
    if (!source.exports) return to_sil(session, source);
    session.diagnostics.error(source.exports->span, "a program with exports cannot be interpreted")
        .help("its `main` is the host's, so run it without `--interpret`");
    throw Abandoned{};
  }();
  const std::string name = program_name(session, std::nullopt);
  const auto goes_on = [&](std::string_view stage) { return visit({stage, program, name}); };
  if (goes_on("specialise")) run_passes(session, program, goes_on);
}

Translation translate(Session& session) {
  Translation translation;
  sil::Program program = [&] {
    const core::Program source = read_program(session);
    if (source.exports) translation.exports = source.exports->span;
    const std::string stem = program_name(session, translation.exports);
    translation.name = session.target.settle_name(session, source, stem);
    return to_sil(session, source);
  }();
  run_passes(session, program);
  refuse_other_language(session, program);

  const std::unique_ptr<Emitter> emitter = session.target.emitter(session);
  const mil::Program lowered =
      mil::lower(std::move(program), emitter->macros(), pass_wrapper(session));
  session.stage(session.language.name,
                [&] { translation.output = emitter->emit(lowered, translation.name); });
  std::size_t bytes = 0;
  for (const backend::File& file : translation.output.files) bytes += file.text.size();
  session.report.stages.back().counts = {{"bytes", bytes}};
  return translation;
}

}  // namespace tenon::compile
