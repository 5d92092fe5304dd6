#pragma once

#include "bind/stub/declarations.hpp"

namespace tenon::bind::stub {

/// `header` is a path, or a name for the compiler to find. Throws `Failure` if it is not valid C.
CHeader read_declarations(const std::string& header, const Words& users_flags);

}  // namespace tenon::bind::stub
