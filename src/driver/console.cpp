#include "driver/console.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include "driver/json.hpp"
#include "driver/render.hpp"
#include "os/environment.hpp"
#include "support/failure.hpp"
#include "support/files.hpp"

namespace tenon::driver {
namespace {

constexpr std::size_t most_errors_shown = 100;
constexpr const char* erase_line = "\r\x1B[K";

}  // namespace

void print_output(std::string_view text) {
  std::fwrite(text.data(), 1, text.size(), stdout);
  if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
    throw Failure("cannot write to standard output: " + last_error());
  }
}

Console::Console(const Options& options, const Sources& sources, Diagnostics& diagnostics)
    : options_(options),
      sources_(sources),
      diagnostics_(diagnostics),
      terminal_(isatty(STDERR_FILENO) == 1 && os::environment_value("TERM") != "dumb"),
      colour_(options.colour.value_or(terminal_ && os::environment_value("NO_COLOR").empty())) {}

void Console::show_progress(std::string_view step, bool slow) {
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start_;
  if (!terminal_ || options_.json_diagnostics || (elapsed.count() < 0.5 && !slow)) return;
  write(fmt::format("tenon: {} ({:.0f} s)", step, elapsed.count()));
  progress_shown_ = true;
}

void Console::stage_ended() {
  if (options_.json_diagnostics) return;
  for (; flushed_ < diagnostics_.all().size(); ++flushed_) {
    const Diagnostic& diagnostic = diagnostics_.all()[flushed_];
    if (diagnostic.severity == Severity::error && ++errors_flushed_ > most_errors_shown) continue;
    write(render(diagnostic, sources_, colour_));
  }
}

void Console::show_dump(std::string_view stage, const std::string& text) {
  print(fmt::format("(* after {} *)\n{}\n", stage, text));
}

void Console::relay(const std::string& program, const std::string& output) {
  if (output.empty()) return;
  if (options_.json_diagnostics) {
    diagnostics_.warning({}, fmt::format("`{}` printed messages", program)).note(output);
  } else {
    write(output);
  }
}

void Console::print(std::string_view text) {
  write("");
  print_output(text);
}

void Console::finish() {
  stage_ended();
  write("");
  if (errors_flushed_ > most_errors_shown) {
    write(
        fmt::format("tenon: {} more errors are not shown\n", errors_flushed_ - most_errors_shown));
  }
  // An empty list would only get in the way of the program that is about to run.
  const bool silent = options_.command == Command::run && diagnostics_.all().empty();
  if (options_.json_diagnostics && !silent) write(to_json(diagnostics_, sources_));
}

std::string Console::interruption_notice() const {
  Diagnostics notice;
  const Diagnostic& error = notice.error({}, "interrupted");
  if (options_.json_diagnostics) return to_json(notice, sources_);
  return std::string(terminal_ ? erase_line : "") + render(error, sources_, colour_);
}

void Console::write(std::string_view text) {
  if (std::exchange(progress_shown_, false)) std::fputs(erase_line, stderr);
  std::fwrite(text.data(), 1, text.size(), stderr);
}

}  // namespace tenon::driver
