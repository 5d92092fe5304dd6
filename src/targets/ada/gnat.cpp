#include "targets/ada/gnat.hpp"

#include <fmt/core.h>

#include <set>

#include "os/environment.hpp"
#include "support/failure.hpp"
#include "support/files.hpp"
#include "targets/ada/files.hpp"
#include "targets/c/compiler.hpp"
#include "targets/compiler_runs.hpp"

namespace tenon::targets {
namespace {

/// gnatmake writes into its working folder, so it runs in the scratch one, away from the folder
/// that the user's paths start from.
std::string anchored(const std::string& flag) {
  for (const char* prefix : {"-I", "-L"}) {
    if (flag.starts_with(prefix) && flag.size() > 2) return prefix + canonical(flag.substr(2));
  }
  return !flag.starts_with('-') && exists(flag) ? canonical(flag) : flag;
}

/// GNAT finds a unit by its file's name in lower case. In the working folder, it also comes before
/// any that an earlier `emit` left beside the user's files.
void write_units(const compile::Session& session, os::Temporaries& temporaries,
                 const backend::Output& output) {
  std::set<std::string> taken;
  for (const backend::File& file : output.files) {
    taken.insert(file.name);
    write_scratch_file(temporaries, file);
  }
  for (const std::string& path : session.foreign_files) {
    if (!is_ada_file(path)) continue;
    const std::string name = gnat_name_of(path);
    if (!taken.insert(name).second) {
      throw Failure(fmt::format("`{}` has the name of another of the program's Ada files", path));
    }
    write_scratch_file(temporaries, {name, session.files.read_needed(path)});
  }
}

Words gnatmake_command() {
  Words words = split_words(os::environment_value("GNATMAKE"));
  if (words.empty()) return {"gnatmake"};
  if (words.front().find('/') != std::string::npos) words.front() = anchored(words.front());
  return words;
}

/// The user's other files go to the C compiler, which does not know GNAT's flags.
Words compile_other_inputs(compile::Session& session, os::Temporaries& temporaries,
                           const compile::BuildFlags& flags) {
  Words inputs = session.foreign_files;
  std::erase_if(inputs, is_ada_file);
  Words users_flags = session.options.compiler_flags;
  std::erase_if(users_flags, [](const std::string& flag) { return flag.starts_with("-gnat"); });
  return compile_c_inputs(session, temporaries, std::move(inputs), flags, users_flags);
}

/// What follows the main program on gnatmake's command line.
Words gnatmake_flags(compile::Session& session, os::Temporaries& temporaries,
                     const compile::BuildFlags& flags) {
  Words making;
  // ML rounds each product, so none may be fused with a sum.
  Words compiling{"-cargs", "-O2", "-ffp-contract=off"};
  Words linking{"-largs"};
  for (const std::string& path : session.foreign_files) {
    if (is_ada_file(path)) making.push_back("-aI" + folder_of(canonical(path)));
  }
  for (const std::string& flag : flags.compile) {
    if (flag.starts_with("-I")) making.push_back(anchored(flag));
  }
  for (const std::string& object : compile_other_inputs(session, temporaries, flags)) {
    linking.push_back(anchored(object));
  }
  for (const std::string& flag : session.options.compiler_flags) {
    Words& section = is_for_linker(flag) ? linking : flag.starts_with("-I") ? making : compiling;
    section.push_back(anchored(flag));
  }
  for (const std::string& flag : flags.link) linking.push_back(anchored(flag));
  append(making, compiling);
  append(making, linking);
  return making;
}

}  // namespace

void make_with_gnat(compile::Session& session, os::Temporaries& temporaries,
                    const compile::Translation& translation, const compile::BuildFlags& flags,
                    const std::string& executable) {
  session.stage("gnat", [&] {
    write_units(session, temporaries, translation.output);
    const std::string main = translation.exports ? gnat_name_of(find_ada_main(session))
                                                 : translation.output.files.front().name;
    const Words command = gnatmake_command();
    Words arguments(command.begin() + 1, command.end());
    append(arguments, {"-q", fmt::format("-j{}", job_count(session.options)), "-o",
                       canonical(executable), "./" + main});
    append(arguments, gnatmake_flags(session, temporaries, flags));

    session.observer->show_progress("compiling Ada", true);
    CompilerRuns runs(session, temporaries, "Ada", command.front(),
                      "install GNAT, or set $GNATMAKE");
    runs.start(arguments, temporaries.scratch_folder());
    runs.finish_one();
    runs.require_output(executable);
  });
}

}  // namespace tenon::targets
