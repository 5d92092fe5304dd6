#pragma once

#include <string>
#include <vector>

#include "c/program/c_emission.hpp"

namespace tenon::c {

/// The functions that the linker sees: `main`, or else the exports, `NAME_init` and its kin.
std::vector<Function> write_entry_points(CEmission& context);

/// The signature and comment of an export.
Function declare_export(const CEmission& context, const sil::Export& exported);

/// The fields of `CNAME_result`.
std::vector<Variable> result_fields(const CEmission& context, const sil::Export& exported);

/// C++ does not let a struct use one word for a member and for a type, so this gives such a type
/// by its tag.
void spell_out_hidden_types(const CEmission& context, std::vector<Variable>& fields);

}  // namespace tenon::c
