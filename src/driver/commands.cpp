#include "driver/commands.hpp"

#include <fmt/core.h>

#include <set>

#include "compile/translate.hpp"
#include "driver/command_line.hpp"
#include "driver/depfile.hpp"
#include "driver/interpretation.hpp"
#include "driver/json.hpp"
#include "driver/outputs.hpp"
#include "driver/status.hpp"
#include "driver/supervisor.hpp"
#include "os/environment.hpp"
#include "os/process.hpp"
#include "support/failure.hpp"
#include "support/files.hpp"
#include "targets/build_flags.hpp"
#include "targets/targets.hpp"

namespace tenon::driver {
namespace {

/// Makes this process the program that `run` has prepared. Empty for the other commands.
using Launch = std::function<void()>;

/// The files that were read, without the Basis.
Words input_files(const compile::Session& session) {
  Words paths;
  std::set<std::string> seen;
  for (const FileId file : session.sources.ids()) {
    const SourceFile& source = session.sources[file];
    if (!source.library && seen.insert(source.path).second) paths.push_back(source.path);
  }
  append(paths, session.headers);
  append(paths, session.foreign_files);
  return paths;
}

compile::BuildFlags gather_flags(const Invocation& invocation, const backend::Output& output) {
  const auto& [options, session, console, temporaries] = invocation;
  compile::BuildFlags flags = targets::flags_without_packages(options, output);
  if (options.command != Command::emit) {
    targets::add_package_flags(session, temporaries, output.packages, flags);
  } else if (options.report) {
    // The C may be meant for another machine, so a package that is missing here is no error.
    try {
      targets::add_package_flags(session, temporaries, output.packages, flags);
    } catch (const Failure& failure) {
      session.diagnostics.warning({}, failure.what());
    }
  }
  session.report.compile_flags = flags.compile;
  session.report.link_flags = flags.link;
  session.report.packages = output.packages;
  return flags;
}

void print_report(const Invocation& invocation) {
  if (invocation.options.report) invocation.console.print(to_json(invocation.session.report));
}

void commit(const Invocation& invocation, Outputs& outputs) {
  const auto& [options, session, console, temporaries] = invocation;
  if (!options.depfile.empty()) {
    write_depfile(outputs, options.depfile, options.output, input_files(session));
  }
  // A report that cannot be written fails the run, so it goes before anything is replaced.
  session.report.files = outputs.paths();
  print_report(invocation);
  outputs.commit();
}

void emit(const Invocation& invocation) {
  const auto& [options, session, console, temporaries] = invocation;
  const compile::Translation translation = compile::translate(session);
  gather_flags(invocation, translation.output);
  Outputs outputs(temporaries, input_files(session));
  const std::string folder = folder_of(options.output);
  for (const backend::File& file : translation.output.files) {
    outputs.write(folder.empty() ? file.name : folder + '/' + file.name, file.text);
  }
  commit(invocation, outputs);
}

/// Says what the linker would say, but sooner and with advice.
void require_main(compile::Session& session, const compile::Translation& translation) {
  if (!translation.exports) return;
  const std::string advice = session.target.advice_on_missing_main(session);
  if (advice.empty()) return;
  session.diagnostics.error(*translation.exports, "a program with exports has no `main`")
      .help(advice + ", or use `tenon emit`");
  throw Abandoned{};
}

void require_exports(compile::Session& session, const compile::Translation& translation) {
  if (translation.exports) return;
  session.diagnostics
      .error({}, fmt::format("`{}` names a library, but the program exports nothing",
                             session.options.output))
      .help("add an `export` clause, or choose another name to build an executable");
  throw Abandoned{};
}

/// The user did not name these files, so none may replace a file that somebody else wrote.
void write_interface(const Invocation& invocation, const compile::Translation& translation,
                     Outputs& outputs) {
  const auto& [options, session, console, temporaries] = invocation;
  for (const backend::File& file : session.target.interface_of(translation)) {
    const std::string path = within(folder_of(options.output), file.name);
    const std::optional<std::string> earlier = is_device(path) ? std::nullopt : read_file(path);
    if (earlier && earlier->find("Written by tenon") == std::string::npos) {
      throw Failure(
          fmt::format("cannot write the library's header `{}`: it would replace a file that tenon "
                      "did not write",
                      path));
    }
    outputs.write(path, file.text);
  }
}

void build(const Invocation& invocation) {
  const auto& [options, session, console, temporaries] = invocation;
  const compile::Translation translation = compile::translate(session);
  const bool is_library = options.product != compile::Product::executable;
  (is_library ? require_exports : require_main)(session, translation);
  const compile::BuildFlags flags = gather_flags(invocation, translation.output);
  Outputs outputs(temporaries, input_files(session));
  const std::string staged = outputs.stage(options.output);
  if (is_library) write_interface(invocation, translation, outputs);
  session.target.build(session, temporaries, translation, flags, staged);
  commit(invocation, outputs);
}

Launch prepare_run(const Invocation& invocation) {
  const auto& [options, session, console, temporaries] = invocation;
  if (!options.interpret.empty()) return prepare_interpretation(invocation);
  const compile::Translation translation = compile::translate(session);
  require_main(session, translation);
  const std::string path = temporaries.scratch_folder() + '/' + translation.name + ".out";
  const compile::BuildFlags flags = gather_flags(invocation, translation.output);
  session.target.build(session, temporaries, translation, flags, path);
  Words arguments{translation.name};
  append(arguments, options.program_arguments);
  return [executable = os::Executable(path), arguments] {
    executable.replace_this_process(arguments);
  };
}

void dispatch(const Invocation& invocation, Launch& launch) {
  invocation.session.data_folder = os::find_data_folder();
  switch (invocation.options.command) {
    case Command::check:
      compile::check(invocation.session);
      print_report(invocation);
      break;
    case Command::emit:
      emit(invocation);
      break;
    case Command::build:
      build(invocation);
      break;
    case Command::run:
      launch = prepare_run(invocation);
      print_report(invocation);
      break;
  }
}

/// Turns every way in which a command can end into diagnostics and a status.
int attempt(const Invocation& invocation, Launch& launch) {
  const auto fail = [&](int status, std::string message) {
    invocation.session.diagnostics.error({}, std::move(message));
    return status;
  };
  try {
    dispatch(invocation, launch);
    return status_success;
  } catch (const Abandoned&) {
    return status_failure;
  } catch (const UsageError& error) {
    return fail(status_usage, error.what());
  } catch (const std::runtime_error& error) {
    return fail(status_failure, error.what());
  } catch (const std::bad_alloc&) {
    return fail(status_failure, "out of memory");
  } catch (const std::exception& error) {
    return fail(status_internal_error, fmt::format("internal error: {}", error.what()));
  }
}

int execute(const Options& options) {
  int status = status_success;
  Launch launch;
  supervise([&](os::Temporaries& temporaries) {
    const Disk disk;
    compile::Session session(options, targets::all(), disk);
    Console console(options, session.sources, session.diagnostics);
    session.observer = &console;
    temporaries.announce_interrupt_with(console.interruption_notice());
    status = attempt({options, session, console, temporaries}, launch);
    console.finish();
  });
  if (launch && status == status_success) launch();
  return status;
}

/// Hands over to the program beside this one, which exists only where libclang did.
[[noreturn]] void start_bind(const Words& arguments) {
  const std::string path = within(os::own_folder(), "tenon-bind");
  if (!exists(path)) {
    throw Failure(fmt::format("`{}` needs libclang: install libclang-dev, and build tenon again",
                              arguments.front()));
  }
  os::Executable(path).replace_this_process(arguments);
}

}  // namespace

int execute(const Words& arguments) {
  try {
    if (!arguments.empty() && contains({"bind", "stub"}, arguments.front())) start_bind(arguments);
    const std::optional<Options> options = read_command_line(arguments);
    return options ? execute(*options) : status_success;
  } catch (const UsageError& error) {
    fmt::print(stderr, "tenon: error: {}\nRun `tenon --help` for the usage.\n", error.what());
    return status_usage;
  }
}

}  // namespace tenon::driver
