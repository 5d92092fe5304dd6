#pragma once

#include <string>

#include "specialise/specialisation.hpp"

/// Converts between ML values and the SIL values that stand for them at the boundary.
namespace tenon::specialise {

/// How one ML value crosses.
struct Crossing {
  MonoId type;
  sil::Slot slot;
  /// Set where the value crosses inside a pinned box.
  sil::ConstructorId box{};
};

/// For a type that C can work with as it is: a scalar, `bool`, a template's type, a string or an
/// optional one, or a vector or array of scalars.
Crossing plain_crossing(Specialisation& context, const std::string& name, MonoId type);

/// The constructor of a new pinned datatype with one field.
sil::ConstructorId add_box(Specialisation& context, const std::string& name, MonoId contents);

/// Appends what the host gets for `value`.
void send(Body& body, const Crossing& crossing, sil::ValueId value, Values& sent);

/// New locals for what the host gives, which are also appended to `all`.
Values expect_from_host(Specialisation& context, const Crossing& crossing, Values& all);

/// The ML value for what the host gave.
sil::ValueId receive(Body& body, const Crossing& crossing, const Values& given);

// The same for a list of slots.

using Crossings = std::vector<Crossing>;

/// The locals in which a list of slots arrives.
struct Arrival {
  Values all{};
  std::vector<Values> by_slot{};
};

std::vector<sil::Slot> slots_of(const Crossings& crossings);
Values send_all(Body& body, const Crossings& crossings, const Operand& operand);
Arrival expect_all(Specialisation& context, const Crossings& crossings);
Operand receive_all(Body& body, const Crossings& crossings, const Arrival& arrival, MonoId type);

/// One value stands for itself, and any other number of them for a tuple.
Values unpack(Body& body, const Operand& operand, std::size_t count);
Operand pack(MonoId type, Values values);

}  // namespace tenon::specialise
