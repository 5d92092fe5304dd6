#pragma once

#include "compile/session.hpp"
#include "sil/program.hpp"

namespace tenon::compile {

/// Reports each primitive and each template's type that the program still uses, and whose text is
/// not in the target's language. Then throws `Abandoned`.
void refuse_other_language(Session& session, const sil::Program& program);

}  // namespace tenon::compile
