#pragma once

#include "compile/target.hpp"

namespace tenon::targets {

const compile::Target& ada_target();

}  // namespace tenon::targets
