#pragma once

#include <functional>

#include "compile/observer.hpp"
#include "compile/report.hpp"
#include "compile/target.hpp"
#include "support/diagnostic.hpp"
#include "support/file_system.hpp"

namespace tenon::compile {

/// What the steps of one translation share. It reads from `files`, and prints nothing: what it
/// finds is left in `diagnostics` and `report`.
struct Session {
  Session(const Options& options, Targets known, const FileSystem& files,
          std::string data_folder = "");
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;

  /// Does one stage: shows it as progress, times it, and blames it for an `InternalError`. Throws
  /// `Abandoned` if it has reported errors.
  void stage(std::string_view name, const std::function<void()>& work);

  /// Shows the program to the observer if `--dump` asks for this stage.
  void dump(std::string_view name, const std::function<std::string()>& print);

  /// The language in which a piece of a template is written.
  const load::Language& language_of(Span text) const;

  const Options& options;
  const Targets targets;
  const load::Languages languages;
  /// The chosen one of each.
  const Target& target;
  const load::Language& language;
  const FileSystem& files;
  /// The folder of `files` that holds `runtime` and `templates`.
  std::string data_folder;
  /// Never null.
  Observer* observer = &unobserved_;

  Sources sources;
  Diagnostics diagnostics;
  Report report;
  /// The inputs that are for the target's compiler or for the linker.
  std::vector<std::string> foreign_files;
  /// The headers that the templates name, apart from the system's and those that tenon wrote.
  std::vector<std::string> headers;
  std::vector<load::TargetedTemplate> targeted_templates;
  /// The program uses a module of the Basis that skips bounds checks.
  bool uses_unchecked_module = false;

 private:
  Observer unobserved_;
};

}  // namespace tenon::compile
