#pragma once

#include <map>

#include "os/temporaries.hpp"
#include "support/words.hpp"

namespace tenon::os {

struct Outcome {
  /// How it failed, such as "exit status 1". Empty for success.
  std::string failure{};
  /// Its standard output and standard error.
  std::string output{};
};

/// Runs other programs, never through a shell, and keeps what they print.
class Processes {
 public:
  /// `scratch` is a temporary folder, which becomes their `TMPDIR`.
  Processes(Temporaries& temporaries, std::string scratch)
      : temporaries_(temporaries), scratch_(std::move(scratch)) {}

  /// Runs it in `folder`, or else here. Throws `Failure` if the program cannot be started.
  void start(const Words& command, const std::string& folder = "");
  std::size_t running() const { return logs_.size(); }
  /// Waits for whichever ends first.
  Outcome wait();

 private:
  Temporaries& temporaries_;
  std::string scratch_;
  /// For each process, the descriptor of the file in memory that takes what it prints.
  std::map<int, int> logs_;
};

/// An executable that is held open, so that it can run after its file has been removed.
class Executable {
 public:
  explicit Executable(const std::string& path);

  /// Becomes the program, so its status and its signals are ours. Throws `Failure`.
  [[noreturn]] void replace_this_process(const Words& arguments) const;

 private:
  int descriptor_;
};

}  // namespace tenon::os
