#include "driver/gnat.hpp"

#include <fmt/core.h>

#include <set>

#include "driver/ada_files.hpp"
#include "driver/compiler_runs.hpp"
#include "driver/environment.hpp"
#include "driver/failure.hpp"
#include "driver/files.hpp"

namespace tenon::driver {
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
void write_units(Session& session, const backend::Output& output) {
  std::set<std::string> taken;
  for (const backend::File& file : output.files) {
    taken.insert(file.name);
    write_scratch_file(session, file);
  }
  for (const std::string& path : session.foreign_files) {
    if (!is_ada_file(path)) continue;
    const std::string name = gnat_name_of(path);
    if (!taken.insert(name).second) {
      throw Failure(fmt::format("`{}` has the name of another of the program's Ada files", path));
    }
    write_scratch_file(session, {name, read_needed_file(path)});
  }
}

Words gnatmake_command() {
  Words words = split_words(environment_value("GNATMAKE"));
  if (words.empty()) return {"gnatmake"};
  if (words.front().find('/') != std::string::npos) words.front() = anchored(words.front());
  return words;
}

/// What follows the main program on gnatmake's command line.
Words gnatmake_flags(Session& session, const BuildFlags& flags) {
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
  for (const std::string& object : compile_c_inputs(session, flags)) {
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

void make_with_gnat(Session& session, const backend::Output& output, bool is_component,
                    const BuildFlags& flags, const std::string& executable) {
  session.stage("gnat", [&] {
    write_units(session, output);
    const std::string main =
        is_component ? gnat_name_of(find_ada_main(session)) : output.files.front().name;
    const Words command = gnatmake_command();
    Words arguments(command.begin() + 1, command.end());
    append(arguments, {"-q", fmt::format("-j{}", job_count(session.options)), "-o",
                       canonical(executable), "./" + main});
    append(arguments, gnatmake_flags(session, flags));

    session.console.show_progress("compiling Ada", true);
    CompilerRuns runs(session, "Ada", command.front(), "install GNAT, or set $GNATMAKE");
    runs.start(arguments, session.scratch_folder());
    runs.finish_one();
    runs.require_output(executable);
  });
}

}  // namespace tenon::driver
