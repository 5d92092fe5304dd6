#include "driver/compiler_runs.hpp"

#include <fmt/core.h>
#include <sched.h>

#include "driver/failure.hpp"
#include "driver/files.hpp"

namespace tenon::driver {
namespace {

/// Some compilers, such as tcc, report success when a full disk has cut their output short.
void require_room(Temporaries& temporaries, const std::string& private_folder) {
  const std::string probe = temporaries.make_folder(private_folder) + "/probe";
  const std::lock_guard guard(temporaries.lock);
  if (write_file(probe, "?")) return;
  throw Failure(fmt::format("cannot write in `{}`: {}", folder_of(private_folder), last_error()));
}

}  // namespace

CompilerRuns::CompilerRuns(Session& session, std::string language, std::string program,
                           std::string advice)
    : session_(session),
      processes_(session.temporaries, session.scratch_folder()),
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
  const Outcome outcome = processes_.wait();
  session_.console.relay(program_, outcome.output);
  if (outcome.failure.empty()) return;
  throw Failure(
      fmt::format("the {} compiler `{}` failed ({})", language_, program_, outcome.failure));
}

void CompilerRuns::require_output(const std::string& path) const {
  require_room(session_.temporaries, session_.scratch_folder());
  require_room(session_.temporaries, folder_of(path));
  if (exists(path)) return;
  throw Failure(fmt::format("the {} compiler succeeded, but wrote no output", language_));
}

std::size_t job_count(const Options& options) {
  if (options.jobs > 0) return options.jobs;
  cpu_set_t processors;
  if (sched_getaffinity(0, sizeof processors, &processors) != 0) return 1;
  return static_cast<std::size_t>(CPU_COUNT(&processors));
}

bool is_for_linker(const std::string& flag) {
  const bool is_file = !flag.starts_with('-') && kind_of(flag) == FileKind::foreign;
  return is_file || flag.starts_with("-l") || flag.starts_with("-Wl,") ||
         (flag.starts_with("-L") && flag.size() > 2);
}

std::string write_scratch_file(Session& session, const backend::File& file) {
  std::string path = session.scratch_folder() + '/' + file.name;
  session.temporaries.write(path, file.text);
  return path;
}

}  // namespace tenon::driver
