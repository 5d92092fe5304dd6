#include "targets/compiler_runs.hpp"

#include <fmt/core.h>
#include <sched.h>

#include "support/failure.hpp"
#include "support/files.hpp"

namespace tenon::targets {
namespace {

/// Some compilers, such as tcc, report success when a full disk has cut their output short.
void require_room(os::Temporaries& temporaries, const std::string& private_folder) {
  const std::string probe = temporaries.make_folder(private_folder) + "/probe";
  const std::lock_guard guard(temporaries.lock);
  if (write_file(probe, "?")) return;
  throw Failure(fmt::format("cannot write in `{}`: {}", folder_of(private_folder), last_error()));
}

}  // namespace

CompilerRuns::CompilerRuns(compile::Session& session, os::Temporaries& temporaries,
                           std::string language, std::string program, std::string advice)
    : session_(session),
      temporaries_(temporaries),
      processes_(temporaries, temporaries.scratch_folder()),
      language_(std::move(language)),
      program_(std::move(program)),
      advice_(std::move(advice)) {}

void CompilerRuns::start(const Words& arguments, const std::string& folder) {
  Words command{program_};
  append(command, arguments);
  try {
    processes_.start(command, folder);
  } catch (const Failure& failure) {
    throw Failure(fmt::format("{}; {}", failure.what(), advice_));
  }
}

void CompilerRuns::finish_one() {
  const os::Outcome outcome = processes_.wait();
  session_.observer->relay(program_, outcome.output);
  if (outcome.failure.empty()) return;
  throw Failure(
      fmt::format("the {} compiler `{}` failed ({})", language_, program_, outcome.failure));
}

void CompilerRuns::require_output(const std::string& path) const {
  require_room(temporaries_, temporaries_.scratch_folder());
  require_room(temporaries_, folder_of(path));
  if (exists(path)) return;
  throw Failure(fmt::format("the {} compiler succeeded, but wrote no output", language_));
}

std::size_t job_count(const compile::Options& options) {
  if (options.jobs > 0) return options.jobs;
  cpu_set_t processors;
  if (sched_getaffinity(0, sizeof processors, &processors) != 0) return 1;
  return static_cast<std::size_t>(CPU_COUNT(&processors));
}

bool is_for_linker(const std::string& flag) {
  const bool is_file = !flag.starts_with('-') && load::kind_of(flag) == load::FileKind::foreign;
  return is_file || flag.starts_with("-l") || flag.starts_with("-Wl,") ||
         (flag.starts_with("-L") && flag.size() > 2);
}

std::string write_scratch_file(os::Temporaries& temporaries, const backend::File& file) {
  std::string path = temporaries.scratch_folder() + '/' + file.name;
  temporaries.write(path, file.text);
  return path;
}

}  // namespace tenon::targets
