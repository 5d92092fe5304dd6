#pragma once

#include <functional>
#include <mutex>
#include <string>
#include <vector>

#include "driver/children.hpp"

namespace tenon::driver {

/// What must not outlive a run, however it ends. Hold the lock while making, moving or writing
/// into any of it: an interrupt takes the lock, and never gives it back.
struct Temporaries {
  std::mutex lock;
  std::vector<std::string> folders;
  /// Made for outputs, outermost first. Each goes again if it has stayed empty.
  std::vector<std::string> new_folders;
  Children children;
  std::string interruption_notice = "tenon: error: interrupted\n";

  /// Makes a new private folder inside `parent`. Throws `Failure`.
  std::string make_folder(const std::string& parent);
  /// Writes a file in such a folder. Throws `Failure`.
  void write(const std::string& path, const std::string& text);
  void announce_interrupt_with(std::string notice);
};

/// Runs `work` on a thread with a very large stack, and then removes its temporaries. On an
/// interrupt it removes them at once, says so, and ends the process by the same signal.
void supervise(const std::function<void(Temporaries&)>& work);

}  // namespace tenon::driver
