#pragma once

#include "bind/stub/declarations.hpp"

/// The few lines of C that a stub has where a clause's own forms do not reach.
namespace tenon::bind::stub {

std::string aborting_function(const CFunction& function);

/// Frees the `members` of its argument, and then perhaps the argument. It calls itself on those
/// that are `links`.
std::string freeing_function(const CFunction& function, const Words& members, const Words& links,
                             bool frees_itself);

/// The static function that ML implements, for a wrapper to call.
CFunction inner_function(const CFunction& function);
/// Calls that, and then aborts.
std::string aborting_wrapper(const CFunction& function);

/// Its last parameters are a format and `...`.
bool is_like_printf(const CFunction& function);
/// The inner function, which takes the formatted text in place of the format.
CFunction formatted_function(const CFunction& function);
std::string formatting_wrapper(const CFunction& function);

}  // namespace tenon::bind::stub
