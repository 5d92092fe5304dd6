#pragma once

#include "elaborate/boundary/public_types.hpp"

/// The functions by which a host builds ML's data and takes it apart. Each is written in Core, as
/// the user might have, and is then exported like any other value:
///
///     fn Number value => value | _ => raise WrongConstructor
namespace tenon::elaborate {

/// Gives the functions of each open handle that has none yet, and of those that they reach.
std::vector<core::ExportedValue> write_accessors(Elaboration& context, PublicTypeChooser& chooser);

/// The function of an `exception` item. Absent after an error.
std::optional<core::ExportedValue> write_exception_reader(Elaboration& context,
                                                          const Environment& scope,
                                                          PublicTypeChooser& chooser,
                                                          const syntax::RichExport& item,
                                                          Span span);

}  // namespace tenon::elaborate
