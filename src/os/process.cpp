#include "os/process.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstring>

#include "support/failure.hpp"
#include "support/files.hpp"

namespace tenon::os {
namespace {

std::vector<char*> argument_vector(const Words& words) {
  std::vector<char*> pointers;
  for (const std::string& word : words) pointers.push_back(const_cast<char*>(word.c_str()));
  pointers.push_back(nullptr);
  return pointers;
}

/// A compiler that is killed cannot remove its own temporary files, so they go among ours.
Words environment_with(const std::string& scratch) {
  Words variables{"TMPDIR=" + scratch};
  for (char** variable = environ; *variable != nullptr; ++variable) {
    if (!std::string_view(*variable).starts_with("TMPDIR=")) variables.emplace_back(*variable);
  }
  return variables;
}

/// The log is in memory, so that a compiler can still say that the disk is full.
int open_log() {
  const int anywhere = memfd_create("log", MFD_CLOEXEC);
  if (anywhere < 0) throw Failure("cannot keep a program's messages: " + last_error());
  // It must not take the place of a standard stream that is closed.
  const int log = fcntl(anywhere, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  close(anywhere);
  return log;
}

std::string close_log(int log) {
  std::string text = read_file(fmt::format("/proc/self/fd/{}", log)).value_or("");
  close(log);
  return text;
}

/// Gives an error number, or 0.
int spawn(const Words& command, const std::string& folder, const Words& environment, int log,
          pid_t& process) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_adddup2(&actions, log, STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, log, STDERR_FILENO);
  if (!folder.empty()) posix_spawn_file_actions_addchdir_np(&actions, folder.c_str());

  sigset_t none;
  sigemptyset(&none);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setsigmask(&attributes, &none);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK);

  const int error =
      posix_spawnp(&process, command.front().c_str(), &actions, &attributes,
                   argument_vector(command).data(), argument_vector(environment).data());
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  return error;
}

std::string describe_failure(int status) {
  if (WIFSIGNALED(status)) return strsignal(WTERMSIG(status));
  return WEXITSTATUS(status) == 0 ? "" : fmt::format("exit status {}", WEXITSTATUS(status));
}

}  // namespace

void Processes::start(const Words& command, const std::string& folder) {
  const int log = open_log();
  const std::lock_guard guard(temporaries_.lock);
  temporaries_.children.adopt_orphans();
  pid_t process = 0;
  const int error = spawn(command, folder, environment_with(scratch_), log, process);
  if (error != 0) {
    close(log);
    throw Failure(fmt::format("cannot run `{}`: {}", command.front(), std::strerror(error)));
  }
  logs_[process] = log;
}

Outcome Processes::wait() {
  while (true) {
    // The child is reaped only under the lock, so an interrupt never signals a stale id.
    siginfo_t ended{};
    const bool lost = waitid(P_ALL, 0, &ended, WEXITED | WNOWAIT) != 0 && errno != EINTR;
    const std::lock_guard guard(temporaries_.lock);
    if (lost) throw Failure("lost a child process: " + last_error());
    if (ended.si_pid == 0) continue;
    int status = 0;
    waitpid(ended.si_pid, &status, 0);
    if (const auto entry = logs_.extract(ended.si_pid)) {
      return {describe_failure(status), close_log(entry.mapped())};
    }
  }
}

Executable::Executable(const std::string& path)
    : descriptor_(open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
  if (descriptor_ < 0) throw Failure("cannot open the compiled program: " + last_error());
}

void Executable::replace_this_process(const Words& arguments) const {
  fexecve(descriptor_, argument_vector(arguments).data(), environ);
  const char* advice = errno == EACCES ? "; set TMPDIR to a folder where programs may run" : "";
  throw Failure("cannot run the compiled program: " + last_error() + advice);
}

}  // namespace tenon::os
