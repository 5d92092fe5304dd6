#include "targets/c/compiler.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "support/files.hpp"
#include "targets/c/files.hpp"
#include "targets/c/library.hpp"
#include "targets/compiler_runs.hpp"

namespace tenon::targets {
namespace {

/// Above this many bytes of C, the compiler takes long enough to be worth a word.
constexpr std::size_t slow_size = 50'000;

class Compiler {
 public:
  Compiler(compile::Session& session, os::Temporaries& temporaries,
           const compile::BuildFlags& flags, const Words& users_flags)
      : session_(session),
        temporaries_(temporaries),
        scratch_(temporaries.scratch_folder()),
        runs_(session, temporaries, "C", session.options.compiler.front(),
              "name a C compiler with --cc or $CC"),
        flags_(session.options.compiler.begin() + 1, session.options.compiler.end()) {
    flags_.push_back("-O2");
    // An archive too, so that it can become part of a shared library.
    if (session.options.product != compile::Product::executable) flags_.push_back("-fPIC");
    if (session.options.product == compile::Product::shared_library) {
      link_flags_ = shared_library_flags(session.options);
    }
    // With -I, the header of a component called `math` would hide <math.h>. tcc has no more.
    const char* search = session.options.compiler.front().ends_with("tcc") ? "-I" : "-iquote";
    if (!session.foreign_files.empty()) append(flags_, {search, scratch_});
    append(flags_, flags.compile);
    for (const std::string& flag : users_flags) {
      (is_for_linker(flag) ? link_flags_ : flags_).push_back(flag);
    }
    append(link_flags_, flags.link);
  }

  void build(const backend::Output& output, const std::string& path) {
    Words inputs = write_sources(output);
    const bool several_units = inputs.size() > 1;
    append(inputs, session_.foreign_files);
    for (std::string& input : inputs) input = path_for_compiler(temporaries_, input);
    if (session_.options.product == compile::Product::archive) {
      compile_separately(inputs);
      return make_archive(session_, temporaries_, inputs, path);
    }
    if (several_units) compile_separately(inputs);
    session_.observer->show_progress(several_units ? "linking" : "compiling C", size_ > slow_size);
    append(inputs, {"-o", path});
    append(inputs, link_flags_);
    start(inputs);
    runs_.finish_one();
    runs_.require_output(path);
  }

  Words compile_inputs(Words inputs) {
    for (std::string& input : inputs) input = path_for_compiler(temporaries_, input);
    compile_separately(inputs);
    return inputs;
  }

 private:
  /// Gives the units, largest first, so that the last to finish is a small one.
  Words write_sources(const backend::Output& output) {
    std::multimap<std::size_t, std::string, std::greater<>> by_size;
    for (const backend::File& file : output.files) {
      const std::string path = write_scratch_file(temporaries_, file);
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
      const std::string object = fmt::format("{}/{}-{}.o", scratch_, ++started, stem_of(input));
      session_.observer->show_progress(fmt::format("compiling C, {} of {}", started, total),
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

  compile::Session& session_;
  os::Temporaries& temporaries_;
  std::string scratch_;
  CompilerRuns runs_;
  Words flags_;
  Words link_flags_;
  std::size_t size_ = 0;
};

}  // namespace

Words compile_c_inputs(compile::Session& session, os::Temporaries& temporaries, Words inputs,
                       const compile::BuildFlags& flags, const Words& users_flags) {
  return Compiler(session, temporaries, flags, users_flags).compile_inputs(std::move(inputs));
}

void compile_and_link(compile::Session& session, os::Temporaries& temporaries,
                      const backend::Output& output, const compile::BuildFlags& flags,
                      const std::string& path) {
  session.stage("cc", [&] {
    Compiler(session, temporaries, flags, session.options.compiler_flags).build(output, path);
  });
}

}  // namespace tenon::targets
