#pragma once

#include "bind/stub/call.hpp"
#include "bind/stub/statuses.hpp"

/// Guesses what a function returns, when it succeeds and when it fails.
namespace tenon::bind::stub {

/// The parts of a function's `OUTCOMES`. Each may be empty.
struct Outcomes {
  std::string shared{};
  std::string success{};
  Words arms{};
  /// The value for a failure. With `shared`, it is only for one that has an error report.
  std::string failure{};

  std::string text() const;
};

/// For a function that returns a pointer, which may take a parameter for its length.
void guess_returned_pointer(Call& call, Outcomes& outcomes);
/// For one that returns a value, once all of its parameters have their slots.
void guess_returned_value(Call& call, Statuses& statuses, Outcomes& outcomes);

/// Turns an out-parameter that describes an error into the payload of an exception.
void guess_error_report(Call& call, Statuses& statuses, Outcomes& outcomes);
/// Has a failure set `errno`, if the function's comment speaks of it.
bool guess_errno(Call& call, Outcomes& outcomes);

}  // namespace tenon::bind::stub
