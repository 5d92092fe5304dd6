#include "bind/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "syntax/token.hpp"

namespace tenon::bind {
namespace {

constexpr std::size_t line_width = 100;

/// Constructors and infixes cannot be bound again, and the template needs these types itself.
bool is_spoken_for(const std::string& name) {
  constexpr std::string_view names[] = {
      "true", "false", "nil",  "ref",    "it",   "div",    "mod",   "o",      "before", "int",
      "real", "bool",  "char", "string", "unit", "option", "array", "vector", "data",   "self"};
  return std::count(std::begin(names), std::end(names), name) > 0 || syntax::kind_spelt(name);
}

/// Puts the text after `=` on a new line if the whole does not fit one.
std::string definition(const std::string& heading, const std::string& text) {
  const std::string value = literal(text);
  const bool fits = heading.size() + value.size() + 3 <= line_width;
  return heading + (fits ? " = " : " =\n    ") + value + "\n";
}

}  // namespace

std::string Names::claim(std::string wanted) {
  const auto is_foreign = [](unsigned char c) { return std::isalnum(c) == 0 && c != '\''; };
  std::replace_if(wanted.begin(), wanted.end(), is_foreign, '_');
  if (wanted.empty() || std::isalpha(static_cast<unsigned char>(wanted.front())) == 0) {
    wanted.insert(0, "c");
  }
  while (is_spoken_for(wanted) || !taken_.insert(wanted).second) wanted += '_';
  return wanted;
}

std::string joined(const std::vector<std::string>& parts) {
  return fmt::format("{}", fmt::join(parts, ", "));
}

std::string literal(const std::string& text) {
  std::string quoted = "\"";
  for (const char c : text) {
    const auto code = static_cast<unsigned char>(c);
    if (c == '\n') {
      quoted += "\\n\\\n    \\";
    } else if (c == '"' || c == '\\' || std::isprint(code) == 0) {
      quoted += std::isprint(code) != 0 ? fmt::format("\\{}", c) : fmt::format("\\{:03}", code);
    } else {
      quoted += c;
    }
  }
  return quoted + '"';
}

std::string declarator(const std::string& type, const std::string& name) {
  const std::size_t nested = type.find("(*");
  if (nested == std::string::npos) return type + (type.ends_with('*') ? "" : " ") + name;
  const std::size_t place = type.find(')', nested);
  return type.substr(0, place) + (type[place - 1] == '*' ? "" : " ") + name + type.substr(place);
}

std::string primitive(const std::string& name, const std::vector<std::string>& parameters,
                      const std::vector<std::string>& results, const std::string& macro,
                      bool pure) {
  return definition(fmt::format("  val {} ({}) : ({}){}", name, joined(parameters), joined(results),
                                pure ? " pure" : ""),
                    macro);
}

std::string constant(const std::string& name, const std::string& type, const std::string& value) {
  return definition(fmt::format("  val {} : {}", name, type), value);
}

}  // namespace tenon::bind
