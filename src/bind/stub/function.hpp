#pragma once

#include "bind/stub/statuses.hpp"
#include "bind/stub/types.hpp"

namespace tenon::bind::stub {

/// What the guesses for one header share.
struct Guesswork {
  explicit Guesswork(const CHeader& header)
      : names(header), types(header, names, draft), statuses(header, names, draft) {}

  Draft draft;
  MlNames names;
  Types types;
  Statuses statuses;
};

/// Adds to the draft whatever defines this function: ML with a body that raises, or a little C.
void add_function(Guesswork& work, const CFunction& function);

}  // namespace tenon::bind::stub
