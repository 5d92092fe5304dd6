#pragma once

#include <chrono>
#include <string_view>

#include "compile/observer.hpp"
#include "driver/options.hpp"
#include "support/diagnostic.hpp"

namespace tenon::driver {

/// Writes to standard output, and flushes it. Throws `Failure` if that or an earlier write failed.
void print_output(std::string_view text);

/// All that a run prints: diagnostics, and on a terminal a line of progress that they replace.
class Console final : public compile::Observer {
 public:
  Console(const Options& options, const Sources& sources, Diagnostics& diagnostics);

  /// Shown only once the run has taken a noticeable time, or if the step is `slow`.
  void show_progress(std::string_view step, bool slow) override;
  /// Prints the diagnostics that are new. As JSON, they all wait for `finish`.
  void stage_ended() override;
  void show_dump(std::string_view stage, const std::string& text) override;
  void relay(const std::string& program, const std::string& output) override;

  /// To standard output. Throws `Failure`.
  void print(std::string_view text);
  void finish();
  /// What to print in place of all else if the run is interrupted.
  std::string interruption_notice() const;

 private:
  void write(std::string_view text);

  const Options& options_;
  const Sources& sources_;
  Diagnostics& diagnostics_;
  bool terminal_;
  bool colour_;
  bool progress_shown_ = false;
  std::size_t flushed_ = 0;
  std::size_t errors_flushed_ = 0;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

}  // namespace tenon::driver
