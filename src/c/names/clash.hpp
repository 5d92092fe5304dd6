#pragma once

#include <string>

#include "c/runtime/support_code.hpp"
#include "sil/program.hpp"

/// A user's library or export may have a name that the support code has too. The user's stays, and
/// the support code's gives way: the user's is disguised while the C is written, and at the end
/// one pass over the text removes the disguise and renames the other.
///
/// That pass cannot work on the C tree, which holds only functions. The support code, the
/// templates' `code`, the types and the headers are never more than text, and a name may be in any
/// of them.
namespace tenon::c {

/// The support code's names that the exports, or the user's templates and headers, also declare.
Words find_clashes(const sil::Program& program, const SupportCode& support, const Sources& sources,
                   const std::vector<std::string>& include_folders);

void disguise(sil::Program& program, const Words& clashes, const Sources& sources);

std::string resolve_clashes(std::string_view text, const Words& clashes);

}  // namespace tenon::c
