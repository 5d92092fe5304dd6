#include "targets/build_flags.hpp"

#include <fmt/core.h>

#include "os/environment.hpp"
#include "os/process.hpp"
#include "support/failure.hpp"
#include "support/files.hpp"

namespace tenon::targets {
namespace {

Words ask_pkg_config(compile::Session& session, os::Temporaries& temporaries,
                     const std::string& question, const Words& packages) {
  const std::string chosen = os::environment_value("PKG_CONFIG");
  Words command{chosen.empty() ? "pkg-config" : chosen, question, "--"};
  append(command, packages);
  os::Processes processes(temporaries, temporaries.scratch_folder());
  processes.start(command);
  const os::Outcome outcome = processes.wait();
  if (outcome.failure.empty()) return split_words(outcome.output);
  session.observer->relay(command.front(), outcome.output);
  throw Failure(fmt::format("pkg-config cannot supply `{}`, which a template asks for",
                            join_words(packages)));
}

}  // namespace

compile::BuildFlags flags_without_packages(const compile::Options& options,
                                           const backend::Output& output) {
  compile::BuildFlags flags;
  for (const std::string& folder : output.include_folders) {
    flags.compile.push_back("-I" + (folder.empty() ? "." : as_operand(folder)));
  }
  append(flags.compile, options.include_folders, "-I");
  append(flags.compile, options.definitions, "-D");
  append(flags.link, options.library_folders, "-L");
  append(flags.link, options.libraries, "-l");
  append(flags.link, output.link_flags);
  return flags;
}

void add_package_flags(compile::Session& session, os::Temporaries& temporaries,
                       const Words& packages, compile::BuildFlags& flags) {
  if (packages.empty()) return;
  append(flags.compile, ask_pkg_config(session, temporaries, "--cflags", packages));
  append(flags.link, ask_pkg_config(session, temporaries, "--libs", packages));
}

}  // namespace tenon::targets
