#pragma once

#include "specialise/boundary/snippet.hpp"

/// The part of `write.hpp` that deals with pointers to several elements.
namespace tenon::specialise {

/// Copies the elements to the place if that has a capacity, and else makes it point to them.
void write_sequence(Body& body, Marshalling& marshalling, Snippet& snippet,
                    const core::Member& member, sil::ValueId value, const core::Lifetime& lifetime);

/// Statements that store a scalar, and leave what the caller can see as it was if it does not fit.
std::string checked_store(Snippet& snippet, const core::Scalar* type, const std::string& target,
                          const std::string& value);

void store_length(Snippet& snippet, const core::CPlace& place, const std::string& count);

/// An expression for a copy of some bytes that lasts for `lifetime`. A NUL follows them.
std::string copy_for_c(const core::Lifetime& lifetime, const std::string& bytes,
                       const std::string& size);

/// Whether the thread is to keep a pointer of this lifetime alive, until the function next gives
/// one.
bool is_held(const Marshalling& marshalling, const core::Lifetime& lifetime);

/// An expression that does so and gives `pointer`. `hole` tells it from the function's other
/// results.
std::string held_result(const Marshalling& marshalling, const std::string& hole,
                        const std::string& pointer);

/// Where `pointer` is to point to scalars as ML lays them out, makes the C compiler refuse any
/// other width.
void require_width(Specialisation& context, Snippet& snippet, const std::string& pointer,
                   core::CrossingId id);

}  // namespace tenon::specialise
