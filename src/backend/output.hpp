#pragma once

#include <string>
#include <vector>

/// What the back ends have in common: their output, what they take from MIL, and naming.
namespace tenon::backend {

struct File {
  /// Without a folder.
  std::string name;
  std::string text;
};

struct Output {
  /// The program's own file comes first.
  std::vector<File> files{};
  /// Such as `-lgc` and `-pthread`, in the order for the linker.
  std::vector<std::string> link_flags{};
  /// To be looked up with pkg-config.
  std::vector<std::string> packages{};
  /// The folders of the templates that use a header or a package of their own.
  std::vector<std::string> include_folders{};
};

}  // namespace tenon::backend
