#include "targets/c/library.hpp"

#include <fmt/core.h>

#include "os/environment.hpp"
#include "os/process.hpp"
#include "support/failure.hpp"
#include "support/files.hpp"
#include "targets/compiler_runs.hpp"

namespace tenon::targets {
namespace {

bool is_object_file(const std::string& path) {
  return path.ends_with(".o") || path.ends_with(".O");
}

void run_archiver(compile::Session& session, os::Temporaries& temporaries, const Words& arguments) {
  Words command = split_words(os::environment_value("AR"));
  if (command.empty()) command = {"ar"};
  append(command, arguments);
  os::Processes processes(temporaries, temporaries.scratch_folder());
  try {
    processes.start(command);
  } catch (const Failure& failure) {
    throw Failure(fmt::format("{}; name an archiver with $AR", failure.what()));
  }
  const os::Outcome outcome = processes.wait();
  session.observer->relay(command.front(), outcome.output);
  if (outcome.failure.empty()) return;
  throw Failure(fmt::format("the archiver `{}` failed ({})", command.front(), outcome.failure));
}

}  // namespace

Words shared_library_flags(const compile::Options& options) {
  Words flags{"-shared"};
  if (!options.compiler.front().ends_with("tcc")) {
    // Two libraries may both have a `NAME_init`, and each must call its own. The names of an
    // archive that is linked in are not the component's.
    append(flags, {"-Wl,-Bsymbolic-functions", "-Wl,--exclude-libs,ALL"});
  }
  // With this, a program that is linked through a link `libx.so` asks for the version.
  const std::string name = name_of(options.output);
  if (!name.ends_with(".so") && name.find(',') == std::string::npos) {
    flags.push_back("-Wl,-soname=" + name);
  }
  return flags;
}

void make_archive(compile::Session& session, os::Temporaries& temporaries, const Words& inputs,
                  const std::string& path) {
  // `q` appends, where `r` would let an object replace another of the same name.
  Words arguments{"qcs", as_operand(path)};
  Words left_out;
  for (const std::string& input : inputs) {
    (is_object_file(input) ? arguments : left_out).push_back(input);
  }
  for (const std::string& flag : session.options.compiler_flags) {
    if (is_for_linker(flag)) (is_object_file(flag) ? arguments : left_out).push_back(flag);
  }
  run_archiver(session, temporaries, arguments);
  if (!exists(path)) throw Failure("the archiver succeeded, but wrote no output");
  Words& reported = session.report.link_flags;
  reported.insert(reported.begin(), left_out.begin(), left_out.end());
}

}  // namespace tenon::targets
