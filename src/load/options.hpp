#pragma once

#include "load/languages.hpp"

namespace tenon::load {

struct Options {
  /// The folder that holds `runtime` and `templates`.
  std::string data_folder;
  const Languages& languages;
  /// One of `languages`.
  const Language& target;
  bool int32 = false;
  /// Where templates are looked for, before the shipped ones.
  Words include_folders{};
  /// Each is `NAME=VALUE` or `NAME VALUE`.
  Words path_variables{};
  Words path_maps{};
  /// For an input whose extension means nothing.
  std::string advice_on_unknown_input{};
};

}  // namespace tenon::load
