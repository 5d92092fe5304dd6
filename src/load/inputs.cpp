#include "load/inputs.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "support/encoding.hpp"
#include "support/files.hpp"

namespace tenon::load {
namespace {

/// A project from Windows or macOS may spell a path in a way that works only there.
std::string advise_on_spelling(std::string path, const FileSystem& files) {
  std::replace(path.begin(), path.end(), '\\', '/');
  const std::string found = in_other_case(path);
  if (found.empty() || !files.exists(found)) return "";
  return fmt::format("there is `{}`; case matters, and folders end in `/`", found);
}

}  // namespace

std::optional<FileId> read_source(const std::string& path, Span mention, bool library,
                                  const FrontEnd& front_end) {
  const auto& [files, sources, diagnostics, ast, elaborator] = front_end;
  auto [bytes, cause] = files.read(path);
  if (bytes) {
    std::string text = decode_text(std::move(*bytes));
    if (text.find('\0') == std::string::npos) return sources.add(path, std::move(text), library);
    cause = "it is not text in UTF-8, UTF-16 or Latin-1";
  }
  diagnostics
      .error(place_of_file(path, mention, sources),
             fmt::format("cannot read `{}`: {}", path, cause))
      .help(files.exists(path) ? "" : advise_on_spelling(path, files));
  return std::nullopt;
}

Span place_of_file(const std::string& path, Span mention, Sources& sources) {
  return mention.file.valid() ? mention : Span{sources.add(path, "")};
}

}  // namespace tenon::load
