#pragma once

#include <optional>
#include <string>

#include "load/front_end.hpp"

namespace tenon::load {

/// Reads and decodes a file. If it cannot, it reports that at `mention`, the place that names the
/// file, or else at the start of the file itself.
std::optional<FileId> read_source(const std::string& path, Span mention, bool library,
                                  const FrontEnd& front_end);

/// `mention` if that is a place, or else the start of the file, which need not exist.
Span place_of_file(const std::string& path, Span mention, Sources& sources);

}  // namespace tenon::load
