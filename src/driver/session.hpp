#pragma once

#include <functional>

#include "driver/console.hpp"
#include "driver/report.hpp"
#include "driver/supervisor.hpp"

namespace tenon::driver {

/// What the steps of one command share.
struct Session {
  Session(const Options& options, Temporaries& temporaries)
      : options(options), temporaries(temporaries), console(options, sources, diagnostics) {
    temporaries.announce_interrupt_with(console.interruption_notice());
  }

  /// Does one stage: shows it as progress, times it, and blames it for an `InternalError`. Throws
  /// `Abandoned` if it has reported errors.
  void stage(std::string_view name, const std::function<void()>& work);

  /// Prints the program if `--dump` asks for this stage.
  void dump(std::string_view name, const std::function<std::string()>& print);

  /// A temporary folder, made on first use.
  const std::string& scratch_folder();

  const Options& options;
  Temporaries& temporaries;
  Sources sources;
  Diagnostics diagnostics;
  Console console;
  Report report;
  std::string data_folder;
  /// The inputs that are for the target's compiler or for the linker.
  std::vector<std::string> foreign_files;
  /// The headers that the templates name, apart from the system's and those that tenon wrote.
  std::vector<std::string> headers;
  /// Where the templates that say `target ada` stand.
  std::vector<Span> ada_templates;

 private:
  std::string scratch_folder_;
};

}  // namespace tenon::driver
