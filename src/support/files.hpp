#pragma once

#include <optional>
#include <string>
#include <vector>

#include "support/read_file.hpp"

/// Paths and whole files.
namespace tenon {

bool is_c_file(const std::string& path);
bool is_archive(const std::string& path);

/// Returns false, with the cause in `errno`.
bool write_file(const std::string& path, const std::string& bytes);
/// The words for the value of `errno`.
std::string last_error();

bool exists(const std::string& path);
bool is_folder(const std::string& path);
/// The same text for every path that leads to one file.
std::string canonical(const std::string& path);
/// Empty for a bare name.
std::string folder_of(const std::string& path);
std::string name_of(const std::string& path);
std::string stem_of(const std::string& path);
/// `path` as seen from `folder`; an absolute path stays as it is.
std::string within(const std::string& folder, const std::string& path);
/// The same path, in a form that no compiler takes for an option or a file of options.
std::string as_operand(const std::string& path);
/// The file whose path differs from this one in case alone. Empty if there is none.
std::string in_other_case(const std::string& path);
/// Every file below a folder, in alphabetical order.
std::vector<std::string> files_under(const std::string& folder);

}  // namespace tenon
