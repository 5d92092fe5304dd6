#include "driver/session.hpp"

#include <fmt/core.h>

#include "driver/environment.hpp"
#include "driver/failure.hpp"
#include "driver/files.hpp"
#include "driver/words.hpp"
#include "support/internal_error.hpp"

namespace tenon::driver {

void Session::stage(std::string_view name, const std::function<void()>& work) {
  console.show_progress(name);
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
  console.flush_diagnostics();
  if (diagnostics.has_errors()) throw Abandoned{};
}

void Session::dump(std::string_view name, const std::function<std::string()>& print) {
  const bool asked = contains(options.dumps, name) || contains(options.dumps, "all") ||
                     (name == "specialise" && contains(options.dumps, "sil"));
  if (asked) console.print(fmt::format("(* after {} *)\n{}\n", name, print()));
}

const std::string& Session::scratch_folder() {
  if (scratch_folder_.empty()) scratch_folder_ = temporaries.make_folder(temporary_root());
  return scratch_folder_;
}

}  // namespace tenon::driver
