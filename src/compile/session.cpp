#include "compile/session.hpp"

#include <fmt/core.h>

#include <chrono>

#include "support/failure.hpp"
#include "support/internal_error.hpp"
#include "support/words.hpp"

namespace tenon::compile {

Session::Session(const Options& options, Targets known, const FileSystem& files,
                 std::string data_folder)
    : options(options),
      targets(std::move(known)),
      languages(languages_of(targets)),
      target(find_target(targets, options.target)),
      language(*load::find_language(languages, options.target)),
      files(files),
      data_folder(std::move(data_folder)) {}

void Session::stage(std::string_view name, const std::function<void()>& work) {
  observer->show_progress(name, false);
  const auto start = std::chrono::steady_clock::now();
  try {
    work();
  } catch (const std::logic_error& error) {
    throw InternalError(fmt::format("in `{}`: {}", name, error.what()));
  } catch (const std::bad_alloc&) {
    throw Failure(fmt::format("out of memory in `{}`", name));
  }
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
  report.stages.push_back({std::string(name), elapsed.count()});
  observer->stage_ended();
  if (diagnostics.has_errors()) throw Abandoned{};
}

void Session::dump(std::string_view name, const std::function<std::string()>& print) {
  const bool asked = contains(options.dumps, name) || contains(options.dumps, "all") ||
                     (name == "specialise" && contains(options.dumps, "sil"));
  if (asked) observer->show_dump(name, print());
}

const load::Language& Session::language_of(Span text) const {
  for (const auto& [whole, written_in] : targeted_templates) {
    if (whole.file == text.file && whole.begin <= text.begin && text.end <= whole.end)
      return *written_in;
  }
  return languages.front();
}

}  // namespace tenon::compile
