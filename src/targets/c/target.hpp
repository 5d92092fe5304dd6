#pragma once

#include "compile/target.hpp"

namespace tenon::targets {

const compile::Target& c_target();

}  // namespace tenon::targets
