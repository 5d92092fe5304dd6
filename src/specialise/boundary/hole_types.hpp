#pragma once

#include <string>

#include "specialise/specialisation.hpp"

/// The C types that a macro sees in the holes of values that are converted.
namespace tenon::specialise {

/// That of a parameter, and of room that the macro fills.
std::string type_of_hole(Specialisation& context, core::CrossingId id);

/// That of a result, to which a pointer can be assigned however `const` it is.
std::string type_of_result_hole(Specialisation& context, core::CrossingId id);

/// What the hole points to. Empty if it holds the value itself, or if ML does not follow it.
std::string pointee_of_hole(Specialisation& context, core::CrossingId id);

/// Whether C's form of the value may point into ML's memory.
bool has_pointers(const core::Program& program, core::CrossingId id);

}  // namespace tenon::specialise
