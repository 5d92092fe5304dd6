#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "backend/text.hpp"

namespace tenon::c {

using backend::line_width;

/// Indents a line of C, and breaks it at spaces, the least deeply bracketed first, so that each
/// part fits the width if it can. Later parts are indented further.
std::vector<std::string> wrap(std::string_view line, std::size_t indent);

}  // namespace tenon::c
