#include "bind/stub/wording.hpp"

#include <algorithm>
#include <cctype>

namespace tenon::bind::stub {
namespace {

bool is_capital(char letter) {
  return letter >= 'A' && letter <= 'Z';
}

bool is_small(char letter) {
  return letter >= 'a' && letter <= 'z';
}

bool is_alphanumeric(char letter) {
  return is_capital(letter) || is_small(letter) || (letter >= '0' && letter <= '9');
}

char small_letter(char letter) {
  return is_capital(letter) ? static_cast<char>(letter - 'A' + 'a') : letter;
}

/// In lower case, on one line.
std::string flattened(std::string_view text) {
  std::string flat;
  for (const char letter : text) {
    const bool is_blank = std::isspace(static_cast<unsigned char>(letter)) != 0;
    if (!is_blank || !flat.ends_with(' ')) flat += is_blank ? ' ' : small_letter(letter);
  }
  return flat;
}

bool holds_word(std::string_view text, std::string_view word) {
  const auto continues = [&](std::size_t at) {
    return at < text.size() && (is_alphanumeric(text[at]) || text[at] == '_');
  };
  for (std::size_t at = text.find(word); at != text.npos; at = text.find(word, at + 1)) {
    if (!continues(at - 1) && !continues(at + word.size())) return true;
  }
  return false;
}

bool ends_with_any(std::string_view name, Phrases endings) {
  const std::string flat = flattened(name);
  return std::ranges::any_of(endings, [&](auto ending) { return flat.ends_with(ending); });
}

}  // namespace

Words words_of(std::string_view name) {
  Words words;
  for (std::size_t at = 0; at < name.size(); ++at) {
    if (!is_alphanumeric(name[at])) continue;
    const char before = at > 0 ? name[at - 1] : '_';
    const bool precedes_small = at + 1 < name.size() && is_small(name[at + 1]);
    const bool is_hump = is_capital(name[at]) && (is_small(before) || precedes_small);
    if (!is_alphanumeric(before) || is_hump) words.emplace_back();
    words.back() += small_letter(name[at]);
  }
  return words;
}

bool has_word(std::string_view name, Phrases words) {
  const Words own = words_of(name);
  return std::ranges::any_of(words, [&](auto word) { return contains(own, word); });
}

bool says(std::string_view text, Phrases phrases) {
  const std::string flat = flattened(text);
  return std::ranges::any_of(phrases, [&](auto each) { return flat.find(each) != flat.npos; });
}

bool says_of(std::string_view comment, const std::string& name, Phrases phrases) {
  if (name.empty()) return false;
  const std::string flat = flattened(comment);
  for (std::size_t start = 0; start < flat.size();) {
    const std::size_t end = std::min({flat.find(". ", start), flat.find("; ", start),
                                      flat.find_first_of("@\\", start), flat.size()});
    const std::string sentence = flat.substr(start, end - start);
    if (holds_word(sentence, flattened(name)) && says(sentence, phrases)) return true;
    start = end + 1;
  }
  return false;
}

bool is_plural(std::string_view name) {
  return (ends_with_any(name, {"s"}) && name.size() > 2 &&
          !ends_with_any(name, {"ss", "us", "pos", "options", "opts", "params", "settings", "stats",
                                "flags", "res"})) ||
         has_word(name, {"array", "arr", "list", "vec", "argv", "buf", "buffer"});
}

bool names_length(std::string_view name) {
  return has_word(name, {"n",     "nb",  "num",      "number", "nmemb", "nitems", "nelem",
                         "nbyte", "cap", "capacity", "max",    "argc",  "avail",  "used",
                         "room",  "len", "length",   "size",   "count", "written"}) ||
         ends_with_any(name, {"len", "length", "size", "sz", "count", "cnt", "bytes"});
}

bool names_only_length(std::string_view name) {
  static const Words plain = split_words("n num len length size count used nbytes");
  const Words words = words_of(name);
  return words.size() == 1 && contains(plain, words.front());
}

bool names_context(std::string_view name) {
  return has_word(name, {"user", "userdata", "udata", "ud", "ctx", "context", "arg", "opaque",
                         "cookie", "closure", "state", "priv", "self", "baton", "env", "stream"});
}

bool names_output(std::string_view name) {
  return has_word(name, {"out", "output", "dst", "dest", "destination", "result", "res", "ret",
                         "to", "into", "digest", "outbuf"});
}

bool names_error(std::string_view name) {
  return has_word(name, {"err", "error", "errmsg", "errbuf", "errstr", "why"});
}

bool names_constructor(std::string_view name) {
  return has_word(
      name, {"new", "create", "open", "make", "alloc", "init", "dup", "duplicate", "copy", "clone",
             "parse", "load", "compile", "prepare", "from", "build", "begin", "decode", "detach"});
}

bool names_destructor(std::string_view name) {
  return has_word(name, {"destroy", "delete", "del", "release", "dispose", "finalize", "finalise",
                         "cleanup", "fini", "deinit", "free", "close"}) ||
         ends_with_any(name, {"free", "close"});
}

bool names_question(std::string_view name) {
  return has_word(name,
                  {"is", "has", "can", "contains", "exists", "equal", "equals", "empty", "valid",
                   "enabled", "enable", "eq", "neq", "lt", "lte", "gt", "gte", "matches"});
}

bool names_measure(std::string_view name) {
  return has_word(name,
                  {"count", "len",     "length", "size",  "index",   "find", "search", "compare",
                   "cmp",   "version", "hash",   "each",  "foreach", "num",  "number", "bytes",
                   "depth", "width",   "height", "total", "sum",     "type", "id",     "tell"});
}

}  // namespace tenon::bind::stub
