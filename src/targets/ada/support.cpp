#include "targets/ada/support.hpp"

#include <fmt/core.h>

#include <map>
#include <set>

#include "backend/boundary.hpp"
#include "support/failure.hpp"
#include "support/files.hpp"
#include "targets/ada/files.hpp"

namespace tenon::targets {
namespace {

constexpr const char* settings_text =
    R"(--  Written by tenon: the choices that the support code depends on.

with Interfaces;

package Tenon_Settings is
   pragma Pure;

   Is_Component : constant Boolean := {};

   subtype Int is {};
   subtype Word is Interfaces.Unsigned_{};
end Tenon_Settings;
)";

std::string parent_of(const std::string& stem) {
  return stem.substr(0, stem.rfind('-'));
}

class SupportUnits {
 public:
  SupportUnits(const compile::Session& session, backend::Output& output)
      : files_(session.files), output_(output) {
    const std::string folder = session.data_folder + "/runtime/ada";
    const std::string memory_folder = folder + "/" + std::string(session.options.memory->name);
    for (const std::string& path : files_.files_under(folder)) {
      const bool applies = folder_of(path) == folder || folder_of(path) == memory_folder;
      if (applies && is_ada_file(path)) paths_[stem_of(path)].push_back(path);
    }
    if (paths_.empty()) throw Failure(fmt::format("`{}` lacks the support code", folder));
  }

  /// The list of files grows as it is read.
  void add_all() {
    for (std::size_t next = 0; next < output_.files.size(); ++next) {
      const Heading heading = read_heading(output_.files[next].text);
      for (const std::string& unit : heading.names) add_unit(stem_of_unit(unit));
    }
  }

 private:
  /// With its parents and its subunits.
  void add_unit(const std::string& stem) {
    const auto found = paths_.find(stem);
    if (found == paths_.end() || !added_.insert(stem).second) return;
    add_unit(parent_of(stem));
    for (const std::string& path : found->second) add_file(path);
    for (const auto& [other, paths] : paths_) {
      const bool is_subunit = paths.size() == 1 && paths.front().ends_with(".adb");
      if (is_subunit && parent_of(other) == stem) add_unit(other);
    }
  }

  void add_file(const std::string& path) {
    std::string text = files_.read_needed(path);
    add_link_flag(text);
    output_.files.push_back({name_of(path), std::move(text)});
  }

  /// gnatmake reads the pragma itself. The flag is for the report.
  void add_link_flag(const std::string& text) {
    constexpr std::string_view pragma = "pragma Linker_Options (\"";
    const std::size_t start = text.find(pragma);
    if (start == std::string::npos) return;
    const std::size_t begin = start + pragma.size();
    const std::string flag = text.substr(begin, text.find('"', begin) - begin);
    backend::add_once(output_.link_flags, flag);
  }

  const FileSystem& files_;
  backend::Output& output_;
  /// The specification and the body, by the stem of their files.
  std::map<std::string, Words> paths_;
  std::set<std::string> added_;
};

}  // namespace

void add_ada_support(const compile::Session& session, bool is_component, backend::Output& output) {
  SupportUnits(session, output).add_all();
  const bool int32 = session.options.int32;
  output.files.push_back({"tenon_settings.ads",
                          fmt::format(settings_text, is_component ? "True" : "False",
                                      int32 ? "Integer" : "Long_Long_Integer", int32 ? 32 : 64)});
}

}  // namespace tenon::targets
