#pragma once

#include "elaborate/elaboration.hpp"

namespace tenon::elaborate {

void add_directive(const syntax::TemplateDirective& directive, core::Template& origin);

bool says_target_ada(const syntax::Template& written);

/// Adds the template and its primitives to the program, and returns the members of its structure.
Environment elaborate_template(Elaboration& context, const Environment& scope,
                               const syntax::Template& written);

}  // namespace tenon::elaborate
