#pragma once

#include <string>
#include <vector>

#include "c/context.hpp"

namespace tenon::c {

/// The functions that the linker sees: `main`, or else the exports, `NAME_init` and its kin.
std::vector<Function> write_entry_points(Context& context);

/// The signature and comment of an export.
Function declare_export(const Context& context, const sil::Export& exported);

/// The fields of `CNAME_result`.
std::vector<Variable> result_fields(const Context& context, const sil::Export& exported);

}  // namespace tenon::c
