#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "support/internal_error.hpp"

namespace tenon {

/// The size of a program, as named numbers.
using PassCounts = std::vector<std::pair<std::string, std::size_t>>;

/// One run of a pass, as the wrapper sees it, whatever the language.
struct PassRun {
  std::string_view name;
  /// Its place in its list. The runs over several batches of one program's functions share it.
  std::size_t position = 0;
  std::function<void()> work{};

  // These look at what `work` has left.
  std::function<PassCounts()> measure{};
  std::function<std::string()> print{};
  std::function<void()> check{};
};

/// Calls the run's `work` once, and may then look at the result.
using PassWrapper = std::function<void(const PassRun&)>;

/// Runs `rule`, and puts the text that `place` gives before its complaint.
template <class Place, class Rule>
void check_at(Place place, Rule rule) {
  try {
    rule();
  } catch (const std::logic_error& error) {  // an id that is out of range, too
    throw InternalError(place() + ": " + error.what());
  }
}

/// Throws an `InternalError` that names the pass, unless it has left a correct program.
inline void verify_pass(const PassRun& run, std::size_t stage) {
  const auto blame = [&] {
    return "`" + std::string(run.name) + "` (stage " + std::to_string(stage) +
           ") broke the program";
  };
  check_at(blame, run.check);
}

}  // namespace tenon
