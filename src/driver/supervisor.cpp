#include "driver/supervisor.hpp"

#include <poll.h>
#include <pthread.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstdio>
#include <exception>
#include <filesystem>

#include "support/failure.hpp"

namespace tenon::driver {
namespace {

/// The worker sends this to the supervisor when it has finished.
constexpr int finished_signal = SIGUSR1;

struct Job {
  const std::function<void(os::Temporaries&)>& work;
  os::Temporaries& temporaries;
  pthread_t supervisor;
  /// What escaped from the work, as when there is no memory left to report with.
  std::exception_ptr escaped{};
};

void* run_job(void* argument) {
  Job& job = *static_cast<Job*>(argument);
  try {
    job.work(job.temporaries);
  } catch (...) {
    job.escaped = std::current_exception();
  }
  pthread_kill(job.supervisor, finished_signal);
  return nullptr;
}

/// Only the pages that are touched cost memory, but all count against a limit on address space.
std::size_t stack_size() {
  constexpr rlim_t wanted = rlim_t{1} << 30U;
  rlimit limit{RLIM_INFINITY, RLIM_INFINITY};
  getrlimit(RLIMIT_AS, &limit);
  return std::min(wanted, limit.rlim_cur / 4);
}

pthread_t start_worker(Job& job) {
  constexpr std::size_t smallest = std::size_t{8} << 20U;
  for (std::size_t size = stack_size(); size >= smallest; size /= 2) {
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, size);
    pthread_t worker{};
    const int error = pthread_create(&worker, &attributes, run_job, &job);
    pthread_attr_destroy(&attributes);
    if (error == 0) return worker;
  }
  throw Failure("cannot start a thread to work on");
}

sigset_t awaited_signals() {
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, finished_signal);
  for (const int interrupt : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) {
    struct sigaction action {};
    sigaction(interrupt, nullptr, &action);
    if (action.sa_handler != SIG_IGN) sigaddset(&signals, interrupt);
  }
  return signals;
}

void clean_up(os::Temporaries& temporaries) {
  temporaries.children.end_all();
  for (const std::string& folder : temporaries.folders) {
    std::error_code ignored;
    std::filesystem::remove_all(folder, ignored);
  }
  const std::vector<std::string>& made = temporaries.new_folders;
  for (auto folder = made.rbegin(); folder != made.rend(); ++folder) rmdir(folder->c_str());
}

/// Does not wait for a reader, nor for the worker, which may hold the lock of `stderr`.
void announce(const std::string& notice) {
  pollfd errors{STDERR_FILENO, POLLOUT, 0};
  if (poll(&errors, 1, 0) == 1) dprintf(STDERR_FILENO, "%s", notice.c_str());
}

/// The other signals stay blocked: the worker may still send one.
[[noreturn]] void end_by(int interrupt) {
  sigset_t only;
  sigemptyset(&only);
  sigaddset(&only, interrupt);
  pthread_sigmask(SIG_UNBLOCK, &only, nullptr);
  raise(interrupt);
  _exit(128 + interrupt);
}

}  // namespace

void supervise(const std::function<void(os::Temporaries&)>& work) {
  const sigset_t awaited = awaited_signals();
  // Blocked, these two become errors of the write that caused them.
  sigset_t blocked = awaited;
  sigaddset(&blocked, SIGXFSZ);
  sigaddset(&blocked, SIGPIPE);
  sigset_t original;
  pthread_sigmask(SIG_BLOCK, &blocked, &original);

  os::Temporaries temporaries;
  Job job{work, temporaries, pthread_self()};
  const pthread_t worker = start_worker(job);
  int received = 0;
  sigwait(&awaited, &received);
  if (received == finished_signal) pthread_join(worker, nullptr);

  const std::lock_guard guard(temporaries.lock);
  clean_up(temporaries);
  if (received != finished_signal) {
    announce(temporaries.interruption_notice);
    end_by(received);
  }
  pthread_sigmask(SIG_SETMASK, &original, nullptr);
  if (job.escaped) std::rethrow_exception(job.escaped);
}

}  // namespace tenon::driver
