#pragma once

#include <mutex>
#include <string>
#include <vector>

#include "os/children.hpp"

namespace tenon::os {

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
  /// A private folder for the whole run, made on first use.
  const std::string& scratch_folder();

 private:
  std::string scratch_folder_;
};

}  // namespace tenon::os
