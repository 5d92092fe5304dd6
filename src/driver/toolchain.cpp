#include "driver/toolchain.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "driver/ada_files.hpp"
#include "driver/c_files.hpp"
#include "driver/compiler_runs.hpp"
#include "driver/environment.hpp"
#include "driver/failure.hpp"
#include "driver/files.hpp"
#include "driver/process.hpp"

namespace tenon::driver {
namespace {

/// Above this many bytes of C, the compiler takes long enough to be worth a word.
constexpr std::size_t slow_size = 50'000;

Words ask_pkg_config(Session& session, const std::string& question, const Words& packages) {
  const std::string chosen = environment_value("PKG_CONFIG");
  Words command{chosen.empty() ? "pkg-config" : chosen, question, "--"};
  append(command, packages);
  Processes processes(session.temporaries, session.scratch_folder());
  processes.start(command);
  const Outcome outcome = processes.wait();
  if (outcome.failure.empty()) return split_words(outcome.output);
  session.console.relay(command.front(), outcome.output);
  throw Failure(fmt::format("pkg-config cannot supply `{}`, which a template asks for",
                            join_words(packages)));
}

class Compiler {
 public:
  Compiler(Session& session, BuildFlags flags)
      : session_(session),
        scratch_(session.scratch_folder()),
        runs_(session, "C", session.options.compiler.front(), "name a C compiler with --cc or $CC"),
        flags_(session.options.compiler.begin() + 1, session.options.compiler.end()) {
    flags_.push_back("-O2");
    // With -I, the header of a component called `math` would hide <math.h>. tcc has no more.
    const char* search = session.options.compiler.front().ends_with("tcc") ? "-I" : "-iquote";
    if (!session.foreign_files.empty()) append(flags_, {search, scratch_});
    append(flags_, flags.compile);
    for (const std::string& flag : session.options.compiler_flags) {
      if (session.options.ada && flag.starts_with("-gnat")) continue;
      (is_for_linker(flag) ? link_flags_ : flags_).push_back(flag);
    }
    append(link_flags_, flags.link);
  }

  void build(const backend::Output& output, const std::string& executable) {
    Words inputs = write_sources(output);
    const bool several_units = inputs.size() > 1;
    append(inputs, session_.foreign_files);
    for (std::string& input : inputs) input = path_for_compiler(session_, input);
    if (several_units) compile_separately(inputs);
    session_.console.show_progress(several_units ? "linking" : "compiling C", size_ > slow_size);
    append(inputs, {"-o", executable});
    append(inputs, link_flags_);
    start(inputs);
    runs_.finish_one();
    runs_.require_output(executable);
  }

  Words compile_inputs() {
    Words inputs;
    for (const std::string& path : session_.foreign_files) {
      if (!is_ada_file(path)) inputs.push_back(path_for_compiler(session_, path));
    }
    compile_separately(inputs);
    return inputs;
  }

 private:
  /// Gives the units, largest first, so that the last to finish is a small one.
  Words write_sources(const backend::Output& output) {
    std::multimap<std::size_t, std::string, std::greater<>> by_size;
    for (const backend::File& file : output.files) {
      const std::string path = write_scratch_file(session_, file);
      if (is_c_file(path)) by_size.emplace(file.text.size(), path);
      size_ += file.text.size();
    }
    Words units;
    for (const auto& [size, path] : by_size) units.push_back(path);
    return units;
  }

  /// Replaces each C file by its object file.
  void compile_separately(Words& inputs) {
    const std::size_t jobs = job_count(session_.options);
    const auto total = std::count_if(inputs.begin(), inputs.end(), is_c_file);
    std::size_t started = 0;
    for (std::string& input : inputs) {
      if (!is_c_file(input)) continue;
      if (runs_.running() == jobs) runs_.finish_one();
      const std::string object = fmt::format("{}/{}.o", scratch_, ++started);
      session_.console.show_progress(fmt::format("compiling C, {} of {}", started, total),
                                     size_ > slow_size);
      start({"-c", std::exchange(input, object), "-o", object});
    }
    while (runs_.running() > 0) runs_.finish_one();
  }

  void start(const Words& arguments) {
    Words all = flags_;
    append(all, arguments);
    runs_.start(all);
  }

  Session& session_;
  std::string scratch_;
  CompilerRuns runs_;
  Words flags_;
  Words link_flags_;
  std::size_t size_ = 0;
};

}  // namespace

BuildFlags flags_without_packages(const Options& options, const backend::Output& output) {
  BuildFlags flags;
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

void add_package_flags(Session& session, const Words& packages, BuildFlags& flags) {
  if (packages.empty()) return;
  append(flags.compile, ask_pkg_config(session, "--cflags", packages));
  append(flags.link, ask_pkg_config(session, "--libs", packages));
}

Words compile_c_inputs(Session& session, BuildFlags flags) {
  return Compiler(session, std::move(flags)).compile_inputs();
}

void compile_and_link(Session& session, const backend::Output& output, BuildFlags flags,
                      const std::string& executable) {
  session.stage("cc", [&] { Compiler(session, std::move(flags)).build(output, executable); });
}

}  // namespace tenon::driver
