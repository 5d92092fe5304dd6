#include "targets/targets.hpp"

#include "targets/ada/target.hpp"
#include "targets/c/target.hpp"

namespace tenon::targets {

compile::Targets all() {
  return {&c_target(), &ada_target()};
}

}  // namespace tenon::targets
