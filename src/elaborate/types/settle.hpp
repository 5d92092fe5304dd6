#pragma once

#include "elaborate/elaboration.hpp"

/// What inference leaves open until enough of the program has been seen.
namespace tenon::elaborate {

/// Gives each overloaded type that is still open its default, and checks the range of constants.
/// Each declaration of a module does this before it starts and when it ends.
void settle_overloading(Elaboration& context);

/// Also completes flexible records, and checks matches. This ends a top-level group or the export
/// clauses. What it ends has been `sound` if it had no error.
void settle_all(Elaboration& context, bool sound);

/// Reports an exception's type variable that no value declaration binds, if `declared` shows it.
void check_closed(Elaboration& context, const Environment& declared);

/// Warns of top-level values whose types the whole program has left open.
void warn_of_undetermined_types(Elaboration& context, const Environment& scope);

}  // namespace tenon::elaborate
