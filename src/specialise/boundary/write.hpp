#pragma once

#include "specialise/boundary/snippet.hpp"

namespace tenon::specialise {

/// Adds to `snippet` the statements that put an ML value at a place in C. They raise one of
/// `Boundary`'s exceptions for a value that C's type does not have. Whatever needs ML code, such as
/// the conversion of each element, is added to `body` at once.
void add_write(Body& body, Marshalling& marshalling, Snippet& snippet, const core::Member& member,
               sil::ValueId value, const core::Lifetime& around);

/// Writes a value whole or not at all, and skips a place behind a null pointer. Gives what the
/// function returns, if the place sets that.
sil::ValueId write_to_c(Body& body, Marshalling& marshalling, core::Member member,
                        sil::ValueId value);

/// The value as one of C's, of the type `natural_type`.
sil::ValueId to_c_value(Body& body, Marshalling& marshalling, const core::Member& member,
                        sil::ValueId value, const core::Lifetime& lifetime);

}  // namespace tenon::specialise
