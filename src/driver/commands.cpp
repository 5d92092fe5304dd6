#include "driver/commands.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "driver/ada_files.hpp"
#include "driver/command_line.hpp"
#include "driver/depfile.hpp"
#include "driver/environment.hpp"
#include "driver/failure.hpp"
#include "driver/files.hpp"
#include "driver/gnat.hpp"
#include "driver/interpretation.hpp"
#include "driver/outputs.hpp"
#include "driver/process.hpp"
#include "driver/toolchain.hpp"
#include "driver/translate.hpp"

namespace tenon::driver {
namespace {

/// Makes this process the program that `run` has prepared. Empty for the other commands.
using Launch = std::function<void()>;

/// The files that were read, without the Basis.
Words input_files(const Session& session) {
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

BuildFlags gather_flags(Session& session, const backend::Output& output) {
  BuildFlags flags = flags_without_packages(session.options, output);
  if (session.options.command != Command::emit) {
    add_package_flags(session, output.packages, flags);
  } else if (session.options.report) {
    // The C may be meant for another machine, so a package that is missing here is no error.
    try {
      add_package_flags(session, output.packages, flags);
    } catch (const Failure& failure) {
      session.diagnostics.warning({}, failure.what());
    }
  }
  session.report.compile_flags = flags.compile;
  session.report.link_flags = flags.link;
  session.report.packages = output.packages;
  return flags;
}

void print_report(Session& session) {
  if (session.options.report) session.console.print(to_json(session.report));
}

void commit(Session& session, Outputs& outputs) {
  const Options& options = session.options;
  if (!options.depfile.empty()) {
    write_depfile(outputs, options.depfile, options.output, input_files(session));
  }
  // A report that cannot be written fails the run, so it goes before anything is replaced.
  session.report.files = outputs.paths();
  print_report(session);
  outputs.commit();
}

void emit(Session& session) {
  Translation translation = translate(session);
  gather_flags(session, translation.output);
  Outputs outputs(session.temporaries, input_files(session));
  const std::string folder = folder_of(session.options.output);
  for (const backend::File& file : translation.output.files) {
    outputs.write(folder.empty() ? file.name : folder + '/' + file.name, file.text);
  }
  commit(session, outputs);
}

bool may_have_c_main(const Session& session) {
  const Options& options = session.options;
  const auto may_link_more = [](const std::string& flag) {
    return !flag.starts_with('-') || flag.starts_with("-l") || flag.starts_with("-Wl,") ||
           contains({"-shared", "-c", "-r"}, flag);
  };
  return !session.foreign_files.empty() || !options.libraries.empty() ||
         std::any_of(options.compiler_flags.begin(), options.compiler_flags.end(), may_link_more);
}

/// Says what the linker would say, but sooner and with advice.
void require_main(Session& session, const Translation& translation) {
  const bool ada = session.options.ada;
  if (!translation.exports) return;
  if (ada ? !find_ada_main(session).empty() : may_have_c_main(session)) return;
  session.diagnostics.error(*translation.exports, "a program with exports has no `main`")
      .help(ada ? "add the Ada main procedure's `.adb` file to the command, or use `tenon emit`"
                : "add the C file that has `main` to the command, or use `tenon emit`");
  throw Abandoned{};
}

void make_executable(Session& session, const Translation& translation, BuildFlags flags,
                     const std::string& path) {
  if (session.options.ada) {
    make_with_gnat(session, translation.output, translation.exports.has_value(), flags, path);
  } else {
    compile_and_link(session, translation.output, std::move(flags), path);
  }
}

void build(Session& session) {
  const Translation translation = translate(session);
  require_main(session, translation);
  BuildFlags flags = gather_flags(session, translation.output);
  Outputs outputs(session.temporaries, input_files(session));
  const std::string staged = outputs.stage(session.options.output);
  make_executable(session, translation, std::move(flags), staged);
  commit(session, outputs);
}

Launch prepare_run(Session& session) {
  if (!session.options.interpret.empty()) return prepare_interpretation(session);
  const Translation translation = translate(session);
  require_main(session, translation);
  const std::string path = session.scratch_folder() + '/' + translation.name + ".out";
  make_executable(session, translation, gather_flags(session, translation.output), path);
  Words arguments{translation.name};
  append(arguments, session.options.program_arguments);
  return [executable = Executable(path), arguments] { executable.replace_this_process(arguments); };
}

void dispatch(Session& session, Launch& launch) {
  session.data_folder = find_data_folder();
  switch (session.options.command) {
    case Command::check:
      check(session);
      print_report(session);
      break;
    case Command::emit:
      emit(session);
      break;
    case Command::build:
      build(session);
      break;
    case Command::run:
      launch = prepare_run(session);
      print_report(session);
      break;
  }
}

/// Turns every way in which a command can end into diagnostics and a status.
int attempt(Session& session, Launch& launch) {
  const auto fail = [&](int status, std::string message) {
    session.diagnostics.error({}, std::move(message));
    return status;
  };
  try {
    dispatch(session, launch);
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
  supervise([&](Temporaries& temporaries) {
    Session session(options, temporaries);
    status = attempt(session, launch);
    session.console.finish();
  });
  if (launch && status == status_success) launch();
  return status;
}

/// Hands over to the program beside this one, which exists only where libclang did.
[[noreturn]] void start_bind(const Words& arguments) {
  const std::string path = within(own_folder(), "tenon-bind");
  if (!exists(path)) {
    throw Failure("`bind` needs libclang: install libclang-dev, and build tenon again");
  }
  Executable(path).replace_this_process(arguments);
}

}  // namespace

int execute(const Words& arguments) {
  try {
    if (!arguments.empty() && arguments.front() == "bind") start_bind(arguments);
    const std::optional<Options> options = read_command_line(arguments);
    return options ? execute(*options) : status_success;
  } catch (const UsageError& error) {
    fmt::print(stderr, "tenon: error: {}\nRun `tenon --help` for the usage.\n", error.what());
    return status_usage;
  }
}

}  // namespace tenon::driver
