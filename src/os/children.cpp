#include "os/children.hpp"

#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <filesystem>
#include <utility>

#include "support/files.hpp"

namespace tenon::os {
namespace {

bool has_children() {
  siginfo_t ignored{};
  return waitid(P_ALL, 0, &ignored, WEXITED | WNOHANG | WNOWAIT) == 0;
}

/// A child that has left the process group, such as a compiler cache's server, means to stay.
bool is_child_in_group(const std::string& status) {
  const std::size_t end_of_name = status.rfind(')');
  int parent = 0;
  int group = 0;
  return end_of_name != std::string::npos &&
         std::sscanf(&status[end_of_name], ") %*c %d %d", &parent, &group) == 2 &&
         parent == getpid() && group == getpgrp();
}

std::set<int> list_children() {
  std::set<int> children;
  if (!has_children()) return children;
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator("/proc", ignored)) {
    const int process = std::atoi(entry.path().filename().c_str());
    if (process > 0 && is_child_in_group(read_file(entry.path() / "stat").value_or(""))) {
      children.insert(process);
    }
  }
  return children;
}

}  // namespace

void Children::adopt_orphans() {
  if (std::exchange(adopting_, true)) return;
  // Where this signal is ignored, no child's status can be had.
  std::signal(SIGCHLD, SIG_DFL);
  inherited_ = list_children();
  prctl(PR_SET_CHILD_SUBREAPER, 1);
}

void Children::end_all() {
  constexpr int microseconds_per_round = 10'000;
  constexpr int polite_rounds = 100;
  if (!std::exchange(adopting_, false)) return;
  std::set<int> asked;
  for (int round = 0;; ++round) {
    std::set<int> children = list_children();
    std::erase_if(children, [&](int child) { return inherited_.contains(child); });
    if (children.empty()) break;
    for (const int child : children) {
      if (asked.insert(child).second) kill(child, SIGTERM);
      if (round >= polite_rounds) kill(child, SIGKILL);
      waitpid(child, nullptr, WNOHANG);
    }
    usleep(microseconds_per_round);
  }
  // The setting would pass to the program that `run` becomes.
  prctl(PR_SET_CHILD_SUBREAPER, 0);
}

}  // namespace tenon::os
