#pragma once

#include "specialise/boundary/snippet.hpp"

/// Builds and takes apart the datatypes that cross: options, enums and tagged structs.
namespace tenon::specialise {

/// `argument` is null for a constructor that takes none.
sil::ValueId construct_variant(Body& body, const Variant& variant, const Operand* argument);

/// Runs `in_each_case` for `SOME`, with its contents, and for `NONE`, with an absent value. Gives
/// what the two results become where their paths meet.
Values match_option(Body& body, MonoId type, sil::ValueId option,
                    const std::function<Values(sil::ValueId)>& in_each_case);

/// Each calls a function of the datatype's own, because a datatype may hold itself.
sil::ValueId read_variant(Body& body, Marshalling& marshalling, const core::Member& member);
sil::ValueId variant_to_c(Body& body, Marshalling& marshalling, const core::Member& member,
                          sil::ValueId value, const core::Lifetime& lifetime);

}  // namespace tenon::specialise
