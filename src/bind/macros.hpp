#pragma once

#include "bind/type_reader.hpp"

namespace tenon::bind {

struct Macro {
  std::string name;
  Origin origin;
  bool has_parameters;
  /// The tokens after the name.
  std::vector<std::string> body;
};

/// Lines of C to follow the headers, from which the compiler tells what each macro is.
std::string probes_for(const std::vector<Macro>& macros);

/// Removes the macros that the headers have undefined again. The unit ends with `probes_for`.
void drop_undefined(const Unit& unit, std::vector<Macro>& macros);

/// Adds each macro to the header's constants, its variables or what it skips. The unit ends with
/// the probes for them.
void read_probes(const Unit& unit, const std::vector<Macro>& macros, TypeReader& types,
                 Header& header);

/// A constant of an integer type, whose form follows from its value.
Constant number_constant(Declaration declaration, unsigned long long bits, bool is_signed);

}  // namespace tenon::bind
