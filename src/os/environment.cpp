#include "os/environment.hpp"

#include <cstdio>
#include <cstdlib>

#include "support/failure.hpp"
#include "support/files.hpp"

namespace tenon::os {

std::string environment_value(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

std::string own_folder() {
  return folder_of(canonical("/proc/self/exe"));
}

std::string temporary_root() {
  const std::string chosen = environment_value("TMPDIR");
  return is_folder(chosen) ? canonical(chosen) : P_tmpdir;
}

std::string find_data_folder() {
  const auto holds_data = [](const std::string& folder) {
    return is_folder(folder + "/runtime/basis") && is_folder(folder + "/templates");
  };
  if (const std::string chosen = environment_value("TENON_HOME"); !chosen.empty()) {
    if (holds_data(chosen)) return canonical(chosen);
    throw Failure("TENON_HOME is `" + chosen + "`, which lacks tenon's data files");
  }
  const std::string above = folder_of(own_folder());
  const std::string installed = above + "/share/tenon";
  // Meson leaves the checkout's path in the build folder.
  const std::string checkout = read_file(own_folder() + "/checkout-path").value_or("");
  for (const std::string& folder : {installed, above, checkout.substr(0, checkout.find('\n'))}) {
    if (holds_data(folder)) return folder;
  }
  throw Failure("cannot find the Basis in `" + installed +
                "`; set TENON_HOME to the folder that holds `runtime` and `templates`");
}

}  // namespace tenon::os
