#pragma once

#include <map>
#include <optional>

#include "load/front_end.hpp"
#include "load/options.hpp"
#include "syntax/name.hpp"

namespace tenon::load {

/// Paths that start with this name parts of the shipped Basis, whatever `SML_LIB` is.
inline constexpr std::string_view basis_prefix = "$(SML_LIB)/basis/";

/// The `$(NAME)`s of project files. Options come before path maps, and those before the
/// environment.
class PathVariables {
 public:
  PathVariables(const Options& options, const FrontEnd& front_end);

  /// Gives nothing after reporting an error.
  std::optional<std::string> expand(const syntax::Name& path) const;

 private:
  bool define(std::string_view definition);
  void read_map(FileId file, const Sources& sources);
  std::optional<std::string> value_of(const std::string& name) const;

  Diagnostics& diagnostics_;
  std::map<std::string, std::string> values_;
};

}  // namespace tenon::load
