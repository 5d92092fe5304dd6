#pragma once

#include <string>

/// What tenon learns from its environment variables, and from where it is installed.
namespace tenon::os {

/// Empty if the variable is not set.
std::string environment_value(const char* name);

/// The folder of the running executable.
std::string own_folder();

/// `TMPDIR` if it names a folder, or else the system's default.
std::string temporary_root();

/// The folder that holds `runtime` and `templates`, in a checkout or an installation. Throws
/// `Failure`.
std::string find_data_folder();

}  // namespace tenon::os
