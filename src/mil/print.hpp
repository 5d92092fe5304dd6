#pragma once

#include <string>

#include "mil/forms.hpp"
#include "mil/program.hpp"

/// MIL as text for people to read. `forms` says how far the lowering has come.
namespace tenon::mil {

struct Draft;

std::string print(const Program& program, Forms forms = final_forms);

/// One function, as a flow graph or as statements.
std::string print(const Program& program, const Draft& draft, Forms forms);

}  // namespace tenon::mil
