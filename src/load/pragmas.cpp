#include "load/pragmas.hpp"

#include <charconv>

#include "support/failure.hpp"
#include "support/words.hpp"

namespace tenon::load {
namespace {

constexpr std::string_view pragma_opener = "(*@";
constexpr std::string_view pragma_closer = "*)";

/// Zero unless the word is a number of bits that a scalar can hold.
int read_width(const std::string& word) {
  constexpr int widest = 64;
  int width = 0;
  const char* end = word.data() + word.size();
  const bool is_number = std::from_chars(word.data(), end, width).ptr == end;
  return is_number && width > 0 && width <= widest ? width : 0;
}

bool apply_pragma(const Words& words, Pragmas& pragmas) {
  const int width = words.size() == 3 ? read_width(words[2]) : 0;
  if (words == Words{"unchecked"}) {
    pragmas.unchecked = true;
  } else if (width > 0 && words[0] == "narrow" && contains({"int", "word"}, words[1])) {
    pragmas.narrow = {.is_int = words[1] == "int", .width = width};
  } else if (width > 0 && words[0] == "family") {
    pragmas.family = words[1];
    pragmas.width = words[2];
  } else {
    return false;
  }
  return true;
}

}  // namespace

Pragmas read_pragmas(FileId file, const FrontEnd& front_end) {
  Pragmas pragmas;
  std::uint32_t number = 0;
  for (const std::uint32_t start : front_end.sources[file].line_starts) {
    const std::string_view line = front_end.sources.line_text(file, ++number);
    if (!line.starts_with(pragma_opener)) break;
    const std::string_view rest = line.substr(pragma_opener.size());
    if (apply_pragma(split_words(rest.substr(0, rest.find(pragma_closer))), pragmas)) continue;
    front_end.diagnostics
        .error({file, start, start + static_cast<std::uint32_t>(line.size())}, "this is no pragma")
        .help("write `unchecked`, `narrow int WIDTH`, `narrow word WIDTH` or `family NAME WIDTH`");
    throw Abandoned{};
  }
  return pragmas;
}

}  // namespace tenon::load
