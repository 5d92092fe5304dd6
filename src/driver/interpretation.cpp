#include "driver/interpretation.hpp"

#include <fmt/core.h>
#include <sys/wait.h>

#include <algorithm>
#include <csignal>
#include <map>
#include <memory>

#include "backend/boundary.hpp"
#include "c/emit.hpp"
#include "c/macros/reader.hpp"
#include "compile/translate.hpp"
#include "driver/status.hpp"
#include "interpret/bridge.hpp"
#include "interpret/comparison.hpp"
#include "interpret/primitives/library.hpp"
#include "interpret/primitives/native.hpp"
#include "mil/lower.hpp"
#include "optimise/pipeline.hpp"
#include "support/failure.hpp"
#include "support/files.hpp"
#include "targets/build_flags.hpp"
#include "targets/c/compiler.hpp"

namespace tenon::driver {
namespace {

/// Names the stages in turn: a pass's second run is `simplify:2`.
class StageNames {
 public:
  std::string next(std::string_view pass) {
    const int count = ++counts_[pass];
    return count == 1 ? std::string(pass) : fmt::format("{}:{}", pass, count);
  }

 private:
  std::map<std::string_view, int> counts_;
};

/// The stage after which the program is to run. Throws `UsageError` unless there is one.
std::string chosen_stage(const Options& options) {
  std::string wanted = options.interpret == "sil" ? "specialise" : options.interpret;
  if (wanted.ends_with(":1")) wanted.resize(wanted.size() - 2);
  Words stages{"specialise"};
  StageNames names;
  for (const optimise::Pass& pass : optimise::passes()) {
    if (compile::is_wanted(pass, options)) stages.push_back(names.next(pass.name));
  }
  if (wanted == "last") return stages.back();
  if (contains(stages, wanted)) return wanted;
  throw UsageError(fmt::format("--interpret takes `all`, `last` or a pass that runs, not `{}`: {}",
                               options.interpret, join_words(stages, ", ")));
}

void compile_bridge(compile::Session& session, os::Temporaries& temporaries, sil::Program bridge,
                    const std::string& path) {
  c::Output output;
  session.stage("bridge", [&] {
    c::Macros macros(session.sources);
    output = c::emit(mil::lower(std::move(bridge), macros), macros, session.sources,
                     {.name = interpret::bridge_symbol::component,
                      .files = session.files,
                      .runtime_folder = session.data_folder + "/runtime/c",
                      .include_folders = session.options.include_folders,
                      .template_line_directives = true});
  });
  compile::BuildFlags flags = targets::flags_without_packages(session.options, output);
  targets::add_package_flags(session, temporaries, output.packages, flags);
  append(flags.compile, {"-O0", "-fPIC"});
  // The user's functions come before those of the same name in the libraries that tenon uses.
  append(flags.link, {"-shared", "-Wl,-Bsymbolic"});
  targets::compile_and_link(session, temporaries, output, flags, path);
}

/// Points to one of the calls: in the user's own code, if any is.
Diagnostic& blame_primitive(compile::Session& session, const sil::Program& program,
                            const std::vector<const sil::Statement*>& calls) {
  const auto is_users = [&](const sil::Statement* call) {
    return backend::is_users(call->span, session.sources);
  };
  const auto found = std::find_if(calls.begin(), calls.end(), is_users);
  const sil::Statement& call = found != calls.end() ? **found : *calls.front();
  const auto& primitive =
      program.primitives[std::get<sil::CallPrimitive>(call.operation).primitive];
  return session.diagnostics.error(
      found != calls.end() ? call.span : primitive.span,
      fmt::format("cannot interpret `{}`", interpret::full_name(program, primitive)));
}

/// Compiles the primitives that the interpreter lacks. Null if the program calls none.
std::shared_ptr<interpret::Library> load_library(compile::Session& session,
                                                 os::Temporaries& temporaries,
                                                 const sil::Program& program) {
  const auto calls = interpret::foreign_calls(program, session.sources);
  if (calls.empty()) return nullptr;
  try {
    const std::string path = temporaries.scratch_folder() + "/primitives.so";
    compile_bridge(session, temporaries, interpret::make_bridge(program, calls), path);
    return std::make_shared<interpret::Library>(path);
  } catch (const std::runtime_error& failure) {
    blame_primitive(session, program, calls)
        .note("it is written in C, so it must be compiled into a library for the interpreter")
        .note(failure.what());
    throw Abandoned{};
  }
}

Words command_of(const Options& options, const compile::SilStage& stage) {
  Words command{stage.program_name};
  append(command, options.program_arguments);
  return command;
}

/// In an unchecked program, undefined behaviour may be its own.
interpret::FaultHandler fault_reporter(bool unchecked, const std::string& stage) {
  return [stage, unchecked](const std::string& fault) {
    fmt::print(stderr, "tenon: error: {}undefined behaviour after `{}`: {}\n",
               unchecked ? "" : "internal error: ", stage, fault);
    return unchecked ? status_failure : status_internal_error;
  };
}

Interpretation prepare_one_run(const Invocation& invocation) {
  compile::Session& session = invocation.session;
  const std::string wanted = chosen_stage(invocation.options);
  StageNames names;
  Interpretation interpretation;
  compile::for_each_sil_stage(session, [&](const compile::SilStage& stage) {
    if (names.next(stage.name) != wanted) return true;
    const auto library = load_library(session, invocation.temporaries, stage.program);
    const auto program = std::make_shared<sil::Program>(std::move(stage.program));
    interpretation = [=, sources = session.sources, command = command_of(invocation.options, stage),
                      on_fault = fault_reporter(program->unchecked, wanted)] {
      interpret::run(*program, {sources, command, library.get()}, on_fault);
    };
    return false;
  });
  return interpretation;
}

[[noreturn]] void end_like(const interpret::Behaviour& behaviour,
                           const interpret::FaultHandler& on_fault) {
  if (!behaviour.fault.empty()) std::exit(on_fault(behaviour.fault));
  if (WIFEXITED(behaviour.status)) std::exit(WEXITSTATUS(behaviour.status));
  std::raise(WTERMSIG(behaviour.status));
  std::exit(128 + WTERMSIG(behaviour.status));
}

void compare(const interpret::Comparison& comparison, const sil::Program& program,
             const std::string& stage) {
  const std::optional<std::string> difference = comparison.difference(program);
  if (!difference) return;
  if (const std::optional<std::string> variation = comparison.variation()) {
    throw Failure(
        "the passes cannot be compared, because the program does something else when it runs "
        "again: " +
        *variation);
  }
  throw InternalError(fmt::format("`{}` changed what the program does: {}", stage, *difference));
}

Interpretation compare_all_stages(const Invocation& invocation) {
  compile::Session& session = invocation.session;
  StageNames names;
  std::shared_ptr<interpret::Library> library;
  std::optional<interpret::Comparison> comparison;
  interpret::FaultHandler on_fault;
  compile::for_each_sil_stage(session, [&](const compile::SilStage& stage) {
    const std::string name = names.next(stage.name);
    if (comparison) {
      invocation.console.show_progress("interpreting after " + name, false);
      compare(*comparison, stage.program, name);
      return true;
    }
    on_fault = fault_reporter(stage.program.unchecked, name);
    library = load_library(session, invocation.temporaries, stage.program);
    invocation.console.print("");
    comparison.emplace(
        stage.program,
        interpret::Setting{session.sources, command_of(invocation.options, stage), library.get()});
    return comparison->expected().fault.empty() && !comparison->ran_out();
  });
  if (comparison->ran_out()) {
    session.diagnostics.warning(
        {}, "the passes were not compared, because the first run did not finish");
  }
  return [behaviour = comparison->expected(), on_fault] { end_like(behaviour, on_fault); };
}

}  // namespace

Interpretation prepare_interpretation(const Invocation& invocation) {
  return invocation.options.interpret == "all" ? compare_all_stages(invocation)
                                               : prepare_one_run(invocation);
}

}  // namespace tenon::driver
