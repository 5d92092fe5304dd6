#pragma once

#include <string_view>

/// The names that C has for itself wherever it is compiled, whatever a program includes.
namespace tenon::c {

/// True of the keywords of every version of C and of C++.
bool is_keyword(std::string_view word);

/// True of `main`, and of any name that starts as the compiler's or the support code's do.
bool is_reserved(std::string_view name);

/// True of the C library's macros that take no arguments, such as `EOF`.
bool is_library_macro(std::string_view name);

/// True of those, and of the C library's functions and types.
bool is_in_library(std::string_view name);

/// True of a name that a header of the host's may well define as a macro without arguments.
bool may_be_hosts_macro(std::string_view name);

}  // namespace tenon::c
