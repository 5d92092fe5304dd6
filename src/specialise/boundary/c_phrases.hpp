#pragma once

#include <string>

#include "specialise/specialisation.hpp"

/// The small pieces of C from which places are read and written.
namespace tenon::specialise {

/// The expression, in parentheses unless a postfix operator can follow it as it is.
std::string as_operand(const std::string& expression);

std::string pointee_of(const std::string& pointer);

/// The expression for what is at a spot.
std::string contents_of(const core::Spot& spot);

/// A member's place, in the struct that `base` is.
core::CPlace place_within(const std::string& base, core::CPlace member);

core::CPlace place_of_element(const std::string& items, const std::string& index, Span span);

/// The parameter that a place starts by following, as in `p->size`. Empty for another place.
std::string followed_parameter(const std::string& place);

/// A `void *` as a pointer to what this crossing holds.
std::string typed_pointer(Specialisation& context, const std::string& pointer, core::CrossingId id);

/// How many elements there is room for. Empty where the place does not say.
std::string capacity_of(const core::CPlace& place);

/// The C type that holds a value of this crossing, where nothing else gives one.
std::string natural_type(Specialisation& context, core::CrossingId id);

/// Null for `bool`, and for what is no scalar.
const core::Scalar* scalar_of(Specialisation& context, core::CrossingId id);

/// Whether elements of this crossing are copied as bytes.
bool is_byte(Specialisation& context, core::CrossingId id);

/// Whether the C type, if it is spelled at all, surely has room for each value of the ML type.
bool always_fits(const core::Scalar* type, const std::string& spelling);

/// Statements that copy a scalar, and raise `Range` if it does not arrive whole. The `spelling` of
/// its C type may show that it always does. Without one, a store changes its target even so,
/// unless it has a `spare` variable in which to keep the old value.
std::string load_scalar(const core::Scalar* type, const std::string& ml, const std::string& in_c,
                        const std::string& spelling = "");
std::string store_scalar(const core::Scalar* type, const std::string& in_c, const std::string& ml,
                         const std::string& spelling = "", const std::string& spare = "");

}  // namespace tenon::specialise
