#pragma once

#include "compile/target.hpp"

namespace tenon::targets {

compile::Targets all();

}  // namespace tenon::targets
