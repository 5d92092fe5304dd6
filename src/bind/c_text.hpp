#pragma once

#include <optional>

#include "bind/header.hpp"

/// The pieces of C that hints hold.
namespace tenon::bind {

/// The end of the word, the quoted literal or else the one character at `at`. It lies past the
/// text if a quote is not closed.
std::size_t end_of_token(const std::string& text, std::size_t at);

/// `a1` for the first parameter, and so on.
std::string positional_name(std::size_t place);
std::vector<std::string> positional_names(std::size_t count);

/// A parameter goes by its name, with or without its leading underscores, or by its position.
std::optional<std::size_t> find_parameter(const std::vector<Parameter>& parameters,
                                          const std::string& name);

/// The expression with an argument in place of each parameter that it names.
std::string with_arguments(const std::string& expression, const std::vector<Parameter>& parameters,
                           const std::vector<std::string>& arguments);

/// `int a1, char *a2`, or `void`.
std::string parameter_list(const std::vector<Parameter>& parameters);

/// A C function called `name` that does what the hints declare, on one line.
std::string hinted_definition(const Declaration& function, const std::string& name);

}  // namespace tenon::bind
