#include "bind/c_text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "bind/text.hpp"

namespace tenon::bind {
namespace {

bool is_in_word(char c) {
  return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_';
}

/// A name or a hole, which needs no brackets in an expression.
bool is_operand(const std::string& text) {
  return std::ranges::all_of(text, [](char c) { return is_in_word(c) || c == '`'; });
}

}  // namespace

std::size_t end_of_token(const std::string& text, std::size_t at) {
  const char first = text[at];
  if (first == '"' || first == '\'') {
    for (++at; at < text.size() && text[at] != first;) at += text[at] == '\\' ? 2 : 1;
    return at + 1;
  }
  if (!is_in_word(first)) return at + 1;
  while (at < text.size() && is_in_word(text[at])) ++at;
  return at;
}

std::string positional_name(std::size_t place) {
  return fmt::format("a{}", place + 1);
}

std::vector<std::string> positional_names(std::size_t count) {
  std::vector<std::string> names;
  for (std::size_t place = 0; place < count; ++place) names.push_back(positional_name(place));
  return names;
}

std::optional<std::size_t> find_parameter(const std::vector<Parameter>& parameters,
                                          const std::string& name) {
  for (std::size_t place = 0; place < parameters.size() && !name.empty(); ++place) {
    const std::string& own = parameters[place].name;
    const std::size_t start = std::min(own.find_first_not_of('_'), own.size());
    if (own == name || own.substr(start) == name) return place;
  }
  for (std::size_t place = 0; place < parameters.size(); ++place) {
    if (positional_name(place) == name) return place;
  }
  return std::nullopt;
}

std::string with_arguments(const std::string& expression, const std::vector<Parameter>& parameters,
                           const std::vector<std::string>& arguments) {
  std::string text;
  for (std::size_t at = 0; at < expression.size(); at = end_of_token(expression, at)) {
    const std::string token = expression.substr(at, end_of_token(expression, at) - at);
    const auto place = find_parameter(parameters, token);
    if (!place || text.ends_with('.') || text.ends_with("->")) {
      if (token != " " || !text.ends_with(' ')) text += token;
    } else {
      const std::string& argument = arguments[*place];
      text += is_operand(argument) ? argument : "(" + argument + ")";
    }
  }
  return text;
}

std::string parameter_list(const std::vector<Parameter>& parameters) {
  std::vector<std::string> declared;
  for (const Parameter& parameter : parameters) {
    declared.push_back(declarator(parameter.type->spelling, positional_name(declared.size())));
  }
  return declared.empty() ? "void" : joined(declared);
}

std::string hinted_definition(const Declaration& function, const std::string& name) {
  const Type& type = *function.type;
  const std::vector<std::string> names = positional_names(type.parameters.size());
  const std::string value = function.body.empty()
                                ? fmt::format("{}({})", function.name, joined(names))
                                : with_arguments(function.body, type.parameters, names);
  const std::string heading = fmt::format("{}({})", name, parameter_list(type.parameters));
  const bool returns = type.target->kind != Type::Kind::nothing;
  return fmt::format("static {} {{ {}; }}", declarator(type.target->spelling, heading),
                     returns ? "return " + value : "(void)(" + value + ")");
}

}  // namespace tenon::bind
